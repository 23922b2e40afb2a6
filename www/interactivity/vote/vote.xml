<?xml version="1.0" encoding="UTF-8"?>
<!-- Times are seconds since 1900. The page moves them so that the vote opens when the page does. -->
<InteractivityMediaDocument xmlns="urn:oma:xml:bcast:si:interactivitymedia:1.0"
    id="urn:example:lantern-night:vote" version="1"
    groupID="urn:example:lantern-night" groupPosition="1" validFrom="4007800000">

  <MediaObjectGroup id="question" startMediaFlag="true">
    <!-- Three minutes to answer. Then the receiver asks for the next document, closing.xml. -->
    <ActionDescriptor inputAllowedTime="4007800180" onActionPointer="thanks" onTimeOutPointer="too-late"
                      updateFlag="true"/>
    <!-- Each answer waits one to three seconds, so that they do not all arrive together. -->
    <BackOffTiming offsetTime="1" randomTime="2"/>

    <!-- A message template: one gzip member for each Object, in this order. -->
    <MediaObjectSet relativePreference="1" Content-Type="application/x-gzip" Content-Location="photo.gz">
      <Object Content-Location="entry.mtd" Content-Type="application/vnd.omammsg-mtd+xml" start="true"/>
      <Object Content-Location="entry.smil" Content-Type="application/smil"/>
      <Object Content-Location="lantern.jpg" Content-Type="image/jpeg"/>
      <Object Content-Location="show.txt" Content-Type="text/plain"/>
    </MediaObjectSet>

    <!-- The greatest preference is shown first. The number is fictional. -->
    <SMSTemplate relativePreference="2" text="LANTERN">
      <Description xml:lang="en">Which lantern should lead the parade?</Description>
      <Description xml:lang="es">¿Qué farol debe abrir el desfile?</Description>
      <Description xml:lang="de">Welche Laterne soll den Umzug anführen?</Description>
      <Description xml:lang="ja">パレードの先頭にふさわしいランタンは？</Description>
      <Description xml:lang="ar">أي فانوس يتقدّم الموكب؟</Description>
      <SelectChoice smsURI="sms:+15555550142?body=$text$%20FOX%20$userinput$">
        <ChoiceText xml:lang="en">Fox</ChoiceText>
        <ChoiceText xml:lang="es">Zorro</ChoiceText>
        <ChoiceText xml:lang="de">Fuchs</ChoiceText>
        <ChoiceText xml:lang="ja">キツネ</ChoiceText>
        <ChoiceText xml:lang="ar">الثعلب</ChoiceText>
        <Picture mimeType="image/jpeg" pictureURI="fox.jpg" activateByClick="true"/>
      </SelectChoice>
      <SelectChoice smsURI="sms:+15555550142?body=$text$%20WHALE%20$userinput$">
        <ChoiceText xml:lang="en">Whale</ChoiceText>
        <ChoiceText xml:lang="es">Ballena</ChoiceText>
        <ChoiceText xml:lang="de">Wal</ChoiceText>
        <ChoiceText xml:lang="ja">クジラ</ChoiceText>
        <ChoiceText xml:lang="ar">الحوت</ChoiceText>
        <Picture mimeType="image/jpeg" pictureURI="whale.jpg" activateByClick="true"/>
      </SelectChoice>
      <SelectChoice smsURI="sms:+15555550142?body=$text$%20OWL%20$userinput$">
        <ChoiceText xml:lang="en">Owl</ChoiceText>
        <ChoiceText xml:lang="es">Búho</ChoiceText>
        <ChoiceText xml:lang="de">Eule</ChoiceText>
        <ChoiceText xml:lang="ja">フクロウ</ChoiceText>
        <ChoiceText xml:lang="ar">البومة</ChoiceText>
        <Picture mimeType="image/jpeg" pictureURI="owl.jpg" activateByClick="true"/>
      </SelectChoice>
    </SMSTemplate>
  </MediaObjectGroup>

  <MediaObjectGroup id="thanks" startMediaFlag="false">
    <AlternativeText xml:lang="en">Thank you for taking part!</AlternativeText>
    <AlternativeText xml:lang="es">¡Gracias por participar!</AlternativeText>
    <AlternativeText xml:lang="de">Danke fürs Mitmachen!</AlternativeText>
    <AlternativeText xml:lang="ja">ご参加ありがとうございます！</AlternativeText>
    <AlternativeText xml:lang="ar">شكرًا لمشاركتك!</AlternativeText>
  </MediaObjectGroup>

  <MediaObjectGroup id="too-late" startMediaFlag="false">
    <AlternativeText xml:lang="en">The lines have closed.</AlternativeText>
    <AlternativeText xml:lang="es">Las líneas se han cerrado.</AlternativeText>
    <AlternativeText xml:lang="de">Die Leitungen sind geschlossen.</AlternativeText>
    <AlternativeText xml:lang="ja">受付を締め切りました。</AlternativeText>
    <AlternativeText xml:lang="ar">أُغلقت الخطوط.</AlternativeText>
  </MediaObjectGroup>
</InteractivityMediaDocument>
