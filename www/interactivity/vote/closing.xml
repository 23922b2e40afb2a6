<?xml version="1.0" encoding="UTF-8"?>
<!-- The same group as vote.xml and a greater position, so it takes over when its time comes. -->
<InteractivityMediaDocument xmlns="urn:oma:xml:bcast:si:interactivitymedia:1.0"
    id="urn:example:lantern-night:closing" version="1"
    groupID="urn:example:lantern-night" groupPosition="2" validFrom="4007800195">

  <MediaObjectGroup id="parade" startMediaFlag="true">
    <AlternativeText xml:lang="en">Stay with us: the parade starts after the break.</AlternativeText>
    <AlternativeText xml:lang="es">Sigue con nosotros: el desfile empieza tras la pausa.</AlternativeText>
    <AlternativeText xml:lang="de">Bleib dran: Nach der Pause beginnt der Umzug.</AlternativeText>
    <AlternativeText xml:lang="ja">このあと、パレードが始まります。</AlternativeText>
    <AlternativeText xml:lang="ar">ابقَ معنا: يبدأ الموكب بعد الفاصل.</AlternativeText>
  </MediaObjectGroup>
</InteractivityMediaDocument>
