import { silence } from './card.js';

/** An MTD 1.0 with the shape and the quirks of the draft's postcard, as routes of a server at `origin`. */
export const draftTemplateRoutes = (origin) => ({
  '/cards/parcel.mtd': `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mtd PUBLIC "-//OMA//DTD MTD 1.0//EN" "mtd10.dtd">
<mmstemplate xmlns="http://www.openmobilealliance.org/2004/mtd">
<head>
<title>Parcel note</title>
<description>A note that goes out with a parcel</description>
<author>
<template-url>${origin}/cards/parcel.mtd</template-url>
<service-url>${origin}/</service-url>
</author>
<to-header editable="false">15555550177</to-header>
<subject-header editable="false" src="subject.txt"/>
<content-class>Megapixel</content-class>
<drm src="picture.jpg" type="forward-lock"/>
<encode>application/vnd.wap.multipart.related</encode>
</head>
<composition>
<template src=" ${origin}/cards/7/label-form.xhtml" type="application/xhtml+xml"/>
<template guide="Show what is inside" src="http://localhost/still-camera?query=true&amp;size=768x1280" target-name="picture.jpg" target-type="image/jpeg"/>
<template src=" ${origin}/cards/7/note-form.xhtml" type="application/xhtml+xml"/>
</composition>
<presentation>
<template src=" ${origin}/cards/7/parcel.smil" type="application/smil"/>
</presentation>
</mmstemplate>`,
  '/cards/subject.txt': 'A parcel is coming\r\n',
  '/cards/7/label-form.xhtml': `<?xml version="1.0" encoding="UTF-8"?>
<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Label</title></head><body>
<p>Who gets the parcel?</p>
<form action="http://localhost/mmproc" method="post"><table><tbody>
<tr><td>Speed: </td><td><input type="radio" name="label.txt#SPEED" value="Express"/>Express
<input type="radio" name="label.txt#SPEED" value="Economy"/>Economy</td></tr>
<tr><td>Name: </td><td><input type="text" name="label.txt#NAME"/></td></tr>
<tr><td>Name on the bell: </td><td><input type="text" name="label.txt#NAMEPLATE"/></td></tr>
<tr><td>Postcode: </td><td><input type="text" name="label.txt#CODE" style="-wap-input-format: '5N'"/></td></tr>
<tr><td>Island: </td><td><select name="label.txt#ISLAND"><optgroup label="North">
<option value="SKYE">Skye</option><option value="MULL">Mull</option></optgroup></select></td></tr>
</tbody></table><p><input type="submit" value="next"/><input type="reset" value="clear"/></p></form>
</body></html>`,
  '/cards/7/note-form.xhtml': `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Note</title></head><body>
<p>Add a note.</p>
<form action="http://localhost/mmproc" method="post" accept-charset="utf-8">
<p><textarea rows="6" cols="20" name="note.txt"/></p><p><input type="submit" value="complete"/></p></form>
</body></html>`,
  '/cards/7/label.txt': 'SPEED to NAME (NAMEPLATE)\nCODE ISLAND',
  '/cards/7/parcel.smil': `<smil><head><layout><root-layout width="352" height="144"/>
<region id="Image" width="176" height="144" left="0" top="0"/><region id="Text" width="176" height="144" left="176" top="0"/>
</layout></head><body>
<par dur="3000ms"><text src="label.txt" region="Text"/></par>
<par dur="6000ms"><text src="note.txt" region="Text"/><img src="picture.jpg" region="Image"/><audio src="chime.amr"/></par>
</body></smil>`,
  '/cards/7/chime.amr': silence(10),
});
