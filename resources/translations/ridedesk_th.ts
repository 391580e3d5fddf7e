<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="th">
<context>
    <name />
    <message>
        <source>Give instance files, a folder of them, or --small.</source>
        <translation>โปรดระบุไฟล์โจทย์ โฟลเดอร์ของโจทย์ หรือ --small</translation>
    </message>
    <message>
        <source>It was stopped before any run had finished.</source>
        <translation>ถูกหยุดก่อนที่การรันใดจะเสร็จ</translation>
    </message>
    <message>
        <source>Stopped. These are the runs that had finished.</source>
        <translation>หยุดแล้ว ต่อไปนี้คือการรันที่เสร็จก่อนหยุด</translation>
    </message>
    <message>
        <source>{file} was not written: {cause}</source>
        <translation>บันทึก {file} ไม่สำเร็จ: {cause}</translation>
    </message>
    <message>
        <source>the disk is full.</source>
        <translation>ดิสก์เต็ม</translation>
    </message>
    <message>
        <source>it is open in another program, such as Excel, or the folder is read-only.</source>
        <translation>ไฟล์เปิดอยู่ในโปรแกรมอื่น เช่น Excel หรือโฟลเดอร์นี้อ่านได้อย่างเดียว</translation>
    </message>
    <message>
        <source>its folder does not exist.</source>
        <translation>ไม่มีโฟลเดอร์นี้</translation>
    </message>
    <message>
        <source>This row is hidden or filtered out in the file. It is imported all the same.</source>
        <translation>แถวนี้ถูกซ่อนหรือถูกกรองออกในไฟล์ แต่จะนำเข้าด้วย</translation>
    </message>
    <message>
        <source>Some letters in the file are damaged. Check the names.</source>
        <translation>ตัวอักษรบางตัวในไฟล์เสียหาย โปรดตรวจสอบชื่อต่าง ๆ</translation>
    </message>
    <message>
        <source>The file does not say how its letters are stored. It is read as {encoding}: check the names.</source>
        <translation>ไฟล์ไม่ได้ระบุรหัสอักขระ จึงอ่านเป็น {encoding} โปรดตรวจสอบชื่อต่าง ๆ</translation>
    </message>
    <message>
        <source>The file's total is {stated}, but its rows add up to {found}.</source>
        <translation>ยอดรวมในไฟล์คือ {stated} แต่รวมทุกแถวได้ {found}</translation>
    </message>
    <message>
        <source>Columns kept with the orders, but not used in planning: {titles}.</source>
        <translation>คอลัมน์ที่เก็บไว้กับใบสั่ง แต่ไม่ใช้จัดเส้นทาง: {titles}</translation>
    </message>
    <message>
        <source>Columns not used: {titles}.</source>
        <translation>คอลัมน์ที่ไม่ได้ใช้: {titles}</translation>
    </message>
    <message>
        <source>A list of customers</source>
        <translation>รายชื่อลูกค้า</translation>
    </message>
    <message>
        <source>Orders with no amounts</source>
        <translation>ใบสั่งที่ไม่มีจำนวน</translation>
    </message>
    <message>
        <source>The list has no amounts, so it is taken as customers.</source>
        <translation>รายการนี้ไม่มีจำนวนสินค้า จึงถือเป็นรายชื่อลูกค้า</translation>
    </message>
    <message>
        <source>No weight, volume or units were found, so these orders take no room on a truck.</source>
        <translation>ไม่พบน้ำหนัก ปริมาตร หรือจำนวน ใบสั่งเหล่านี้จึงไม่กินพื้นที่บนรถ</translation>
    </message>
    <message>
        <source>The column {title} is missing. It was read when this list was last imported.</source>
        <translation>ไม่มีคอลัมน์ {title} ซึ่งเคยอ่านได้ ในการนำเข้ารายการนี้ครั้งก่อน</translation>
    </message>
    <message>
        <source>Each column of numbers is a product</source>
        <translation>คอลัมน์ตัวเลขแต่ละคอลัมน์คือสินค้า</translation>
    </message>
    <message>
        <source>What is this list?</source>
        <translation>รายการนี้คืออะไร</translation>
    </message>
    <message>
        <source>This column is not used, since its cells do not read as {role}.</source>
        <translation>ไม่ได้ใช้คอลัมน์นี้ เพราะอ่านค่าเป็น {role} ไม่ได้</translation>
    </message>
    <message>
        <source>What does the column {column} hold?</source>
        <translation>คอลัมน์ {column} คือข้อมูลอะไร</translation>
    </message>
    <message>
        <source>The remark {remark} in its heading is not understood.</source>
        <translation>ไม่เข้าใจข้อความ {remark} ในหัวคอลัมน์</translation>
    </message>
    <message>
        <source>That is a guess from its cells.</source>
        <translation>เป็นการเดาจากข้อมูลในคอลัมน์</translation>
    </message>
    <message>
        <source>That is a guess from its heading.</source>
        <translation>เป็นการเดาจากหัวคอลัมน์</translation>
    </message>
    <message>
        <source>Priority 1 is taken as high, 2 as normal and 3 as low.</source>
        <translation>ถือว่าความสำคัญ 1 คือสูง 2 คือปกติ และ 3 คือต่ำ</translation>
    </message>
    <message>
        <source>Each order's weight is this times its quantity.</source>
        <translation>น้ำหนักของแต่ละใบสั่งคือค่านี้คูณด้วยจำนวน</translation>
    </message>
    <message>
        <source>It is new in this list.</source>
        <translation>เป็นคอลัมน์ใหม่ในรายการนี้</translation>
    </message>
    <message>
        <source>This column is not used, since {other} is read as {role}.</source>
        <translation>ไม่ได้ใช้คอลัมน์นี้ เพราะอ่าน {other} เป็น {role} แล้ว</translation>
    </message>
    <message>
        <source>This column is not used, though a plan could depend on it.</source>
        <translation>ไม่ได้ใช้คอลัมน์นี้ แต่อาจมีผลต่อแผน</translation>
    </message>
    <message>
        <source>This column is read as {role}.</source>
        <translation>อ่านคอลัมน์นี้เป็น {role}</translation>
    </message>
    <message>
        <source>This row has nothing in the columns that are read.</source>
        <translation>แถวนี้ไม่มีข้อมูลในคอลัมน์ที่ใช้</translation>
    </message>
    <message>
        <source>This row is a total, and is passed over.</source>
        <translation>แถวนี้เป็นยอดรวม จึงข้ามไป</translation>
    </message>
    <message>
        <source>{cell} is taken for a heading or a remark, and is passed over.</source>
        <translation>ถือว่า {cell} เป็นหัวข้อหรือหมายเหตุ จึงข้ามไป</translation>
    </message>
    <message>
        <source>Pass them over</source>
        <translation>ข้ามไป</translation>
    </message>
    <message>
        <source>Import them</source>
        <translation>นำเข้า</translation>
    </message>
    <message>
        <source>Are these rows only remarks or totals?</source>
        <translation>แถวเหล่านี้เป็นเพียงหมายเหตุ หรือยอดรวมใช่ไหม</translation>
    </message>
    <message>
        <source>high</source>
        <translation>สูง</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>ปกติ</translation>
    </message>
    <message>
        <source>low</source>
        <translation>ต่ำ</translation>
    </message>
    <message>
        <source>{column} must be filled in.</source>
        <translation>ต้องกรอกช่อง {column}</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ใช่</translation>
    </message>
    <message>
        <source>no</source>
        <translation>ไม่</translation>
    </message>
    <message>
        <source>{cell} is not trip, km, kg, tonne or unit.</source>
        <translation>{cell} ไม่ใช่ เที่ยว กม. กก. ตัน หรือหน่วย</translation>
    </message>
    <message>
        <source>{cell} is not in a unit that suits {column}.</source>
        <translation>หน่วยของ {cell} ใช้กับ {column} ไม่ได้</translation>
    </message>
    <message>
        <source>{cell} is too small: the least is {least:g}.</source>
        <translation>{cell} น้อยเกินไป ค่าต่ำสุดคือ {least:g}</translation>
    </message>
    <message>
        <source>{cell} is too large: the most is {most:,.0f}.</source>
        <translation>{cell} มากเกินไป ค่าสูงสุดคือ {most:,.0f}</translation>
    </message>
    <message>
        <source>{cell} is not a whole number.</source>
        <translation>{cell} ไม่ใช่จำนวนเต็ม</translation>
    </message>
    <message>
        <source>{cell} is not between -{limit} and {limit}.</source>
        <translation>{cell} ไม่อยู่ระหว่าง -{limit} ถึง {limit}</translation>
    </message>
    <message>
        <source>{cell} is neither yes nor no.</source>
        <translation>{cell} ใช้ไม่ได้ ให้กรอก “ใช่” หรือ “ไม่”</translation>
    </message>
    <message>
        <source>{cell} is not a priority. Write high, normal or low.</source>
        <translation>{cell} ไม่ใช่ระดับความสำคัญ ให้กรอก สูง ปกติ หรือ ต่ำ</translation>
    </message>
    <message>
        <source>{cell} is not a time of day. Write it like 08:30.</source>
        <translation>{cell} ไม่ใช่เวลา ให้กรอกแบบ 08:30</translation>
    </message>
    <message>
        <source>{cell} is not a span of time. Write it like 08:00-12:00.</source>
        <translation>{cell} ไม่ใช่ช่วงเวลา โปรดเขียนแบบ 08:00-12:00</translation>
    </message>
    <message>
        <source>{cell} is not between the years {first} and {last}.</source>
        <translation>{cell} ไม่อยู่ในช่วง ค.ศ. {first} ถึง {last}</translation>
    </message>
    <message>
        <source>{cell} is not a date. Write it like 31/12/2026.</source>
        <translation>{cell} ไม่ใช่วันที่ ให้กรอกแบบ 31/12/2569</translation>
    </message>
    <message>
        <source>It is marked {status}, which has not been seen before.</source>
        <translation>มีสถานะ {status} ซึ่งยังไม่เคยพบ</translation>
    </message>
    <message>
        <source>It is imported.</source>
        <translation>นำเข้าตามปกติ</translation>
    </message>
    <message>
        <source>It is marked {status}.</source>
        <translation>แถวนี้ระบุว่า {status}</translation>
    </message>
    <message>
        <source>They are cancelled</source>
        <translation>เป็นรายการที่ยกเลิก</translation>
    </message>
    <message>
        <source>They are collections</source>
        <translation>เป็นรายการรับกลับ</translation>
    </message>
    <message>
        <source>What is to be done with the rows marked {status}?</source>
        <translation>จะทำอย่างไรกับแถวที่มีสถานะ {status}</translation>
    </message>
    <message>
        <source>No amount is given, so this row takes no room on a truck.</source>
        <translation>ไม่ได้ระบุปริมาณ แถวนี้จึงไม่ใช้ที่บนรถ</translation>
    </message>
    <message>
        <source>{cell} is taken to end at {time}.</source>
        <translation>ถือว่า {cell} สิ้นสุดเวลา {time}</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so its values may be in the wrong columns.</source>
        <translation>แถวนี้มีเซลล์มากกว่าหัวตาราง ค่าจึงอาจอยู่ผิดคอลัมน์</translation>
    </message>
    <message>
        <source>The row has fewer cells than the header. Check that its values are in the right columns.</source>
        <translation>แถวนี้มีเซลล์น้อยกว่าหัวตาราง โปรดตรวจสอบว่าค่าอยู่ถูกคอลัมน์</translation>
    </message>
    <message>
        <source>The row is imported without this cell.</source>
        <translation>นำเข้าแถวนี้โดยไม่ใช้ช่องนี้</translation>
    </message>
    <message>
        <source>Nothing of this order is left to deliver.</source>
        <translation>ใบสั่งนี้ไม่มียอดค้างส่ง</translation>
    </message>
    <message>
        <source>This row has no quantity in any column, so it gives no order.</source>
        <translation>แถวนี้ไม่มีจำนวนในคอลัมน์ใดเลย จึงไม่เป็นใบสั่ง</translation>
    </message>
    <message>
        <source>The weekdays are taken as the seven days from {date}.</source>
        <translation>ถือว่าวันในสัปดาห์เหล่านี้คือเจ็ดวันนับจาก {date}</translation>
    </message>
    <message>
        <source>A single time, such as {cell}, is taken as the latest time to arrive.</source>
        <translation>ถ้าระบุเวลาเดียว เช่น {cell} จะถือว่าต้องไปถึงไม่เกินเวลานั้น</translation>
    </message>
    <message>
        <source>Only the first span of time is used.</source>
        <translation>ใช้เฉพาะช่วงเวลาแรก</translation>
    </message>
    <message>
        <source>A location needs both its latitude and its longitude.</source>
        <translation>พิกัดต้องมีทั้งละติจูดและลองจิจูด</translation>
    </message>
    <message>
        <source>0, 0 is not a real location.</source>
        <translation>0, 0 ไม่ใช่พิกัดจริง</translation>
    </message>
    <message>
        <source>{latitude:.10g}, {longitude:.10g} is not a place on Earth. Give degrees, like 16.4321, 102.8236.</source>
        <translation>{latitude:.10g}, {longitude:.10g} ไม่ใช่พิกัดบนโลก ให้กรอกเป็นองศา เช่น 16.4321, 102.8236</translation>
    </message>
    <message>
        <source>Pasted rows</source>
        <translation>แถวที่วาง</translation>
    </message>
    <message>
        <source>Road maps need Python 3.12 or later on 64-bit Windows or Linux, or on macOS 15. Under such a Python, install RideDesk again with its “roads” extra (osrm-bindings and osmium).</source>
        <translation>แผนที่ถนนต้องใช้ Python 3.12 ขึ้นไป บน Windows หรือ Linux แบบ 64 บิต หรือ macOS 15 โปรดติดตั้ง RideDesk ใหม่บน Python ดังกล่าว พร้อมส่วนเสริม “roads” (osrm-bindings และ osmium)</translation>
    </message>
    <message>
        <source>The map {file} has changed since it was chosen for this project.</source>
        <translation>แผนที่ {file} เปลี่ยนไปหลังจากที่เลือกใช้กับโปรเจกต์นี้</translation>
    </message>
    <message>
        <source>The map {file} has no roads near your depots. Choose the map of their country, or check their places.</source>
        <translation>แผนที่ {file} ไม่มีถนนใกล้คลังของคุณ โปรดเลือกแผนที่ของประเทศที่คลังตั้งอยู่ หรือตรวจสอบพิกัดคลัง</translation>
    </message>
    <message>
        <source>The map {file} was not found. Copy it to this PC, and choose it again.</source>
        <translation>ไม่พบแผนที่ {file} โปรดคัดลอกมาไว้ในเครื่องนี้ แล้วเลือกอีกครั้ง</translation>
    </message>
    <message>
        <source>{file} cannot be read: {cause}</source>
        <translation>อ่าน {file} ไม่ได้: {cause}</translation>
    </message>
    <message>
        <source>{file} is not a whole OpenStreetMap file (.osm.pbf). Download or copy it again.</source>
        <translation>{file} ไม่ใช่ไฟล์ OpenStreetMap (.osm.pbf) ที่สมบูรณ์ โปรดดาวน์โหลดหรือคัดลอกใหม่</translation>
    </message>
    <message>
        <source>The map {file} could not be prepared. The disk or the memory may be full. ({cause})</source>
        <translation>เตรียมแผนที่ {file} ไม่สำเร็จ ดิสก์หรือหน่วยความจำอาจเต็ม ({cause})</translation>
    </message>
    <message>
        <source>There are no rows to paste. Copy them in Excel first, with their header row.</source>
        <translation>ไม่มีแถวให้วาง โปรดคัดลอกจาก Excel พร้อมแถวหัวตารางก่อน</translation>
    </message>
    <message>
        <source>No table that RideDesk knows was recognised here.</source>
        <translation>ไม่พบตารางที่ RideDesk รู้จักในส่วนนี้</translation>
    </message>
    <message>
        <source>An order list needs a header row with Customer, and a location or an amount.</source>
        <translation>รายการใบสั่งต้องมีแถวหัวตาราง ที่มีคอลัมน์ลูกค้า และพิกัดหรือจำนวน</translation>
    </message>
    <message>
        <source>A list of customers needs a header row with Customer, and a location or an address.</source>
        <translation>รายชื่อลูกค้าต้องมีแถวหัวตาราง ที่มีคอลัมน์ลูกค้า และพิกัดหรือที่อยู่</translation>
    </message>
    <message>
        <source>A list of depots needs a header row with Depot, and a location or an address.</source>
        <translation>รายชื่อคลังต้องมีแถวหัวตาราง ที่มีคอลัมน์คลัง และพิกัดหรือที่อยู่</translation>
    </message>
    <message>
        <source>A fleet list needs a header row with Vehicle, and a capacity or a cost.</source>
        <translation>รายการรถต้องมีแถวหัวตาราง ที่มีคอลัมน์ประเภทรถ และน้ำหนักบรรทุกหรือค่าจ้าง</translation>
    </message>
    <message>
        <source>A list of carriers needs a header row with Carrier, and a contact or a phone.</source>
        <translation>รายชื่อผู้ขนส่งต้องมีแถวหัวตาราง ที่มีคอลัมน์ผู้ขนส่ง และผู้ติดต่อหรือโทรศัพท์</translation>
    </message>
    <message>
        <source>A list of products needs a header row with Product, and a weight or a unit.</source>
        <translation>รายการสินค้าต้องมีแถวหัวตาราง ที่มีคอลัมน์สินค้า และน้ำหนักหรือหน่วยนับ</translation>
    </message>
    <message>
        <source>Stock needs a header row with Depot, Product and Quantity, or a column for each depot or product.</source>
        <translation>ตารางสต็อกต้องมีแถวหัวตารางที่มี คลัง สินค้า และจำนวน หรือมีคอลัมน์ของแต่ละคลังหรือแต่ละสินค้า</translation>
    </message>
    <message>
        <source>A rate table has zones or distances down the side, and trucks across the top.</source>
        <translation>ตารางอัตราต้องมีโซนหรือระยะทางในแนวตั้ง และประเภทรถในแนวนอน</translation>
    </message>
    <message>
        <source>{file} has no table that RideDesk recognises. {needs} This one has: {titles}. To choose its columns yourself, import it once in the window.</source>
        <translation>{file} ไม่มีตารางที่ RideDesk รู้จัก {needs} ไฟล์นี้มี: {titles} หากต้องการเลือกคอลัมน์เอง ให้นำเข้าในหน้าต่างโปรแกรมหนึ่งครั้ง</translation>
    </message>
    <message>
        <source>This sheet is hidden, and is left out.</source>
        <translation>ชีตนี้ถูกซ่อนอยู่ จึงไม่นำเข้า</translation>
    </message>
    <message>
        <source>This table is left out, since the sheet {sheet} holds the main one of its kind.</source>
        <translation>ไม่นำเข้าตารางนี้ เพราะตารางหลักประเภทเดียวกันอยู่ในชีต {sheet}</translation>
    </message>
    <message>
        <source>{cell} is not a number.</source>
        <translation>{cell} ไม่ใช่ตัวเลข</translation>
    </message>
    <message>
        <source>{cell} is not a coordinate. Write it like 16.4321.</source>
        <translation>{cell} ไม่ใช่ค่าพิกัด ให้กรอกแบบ 16.4321</translation>
    </message>
    <message>
        <source>{cell} is not a location. Write it like 16.4321, 102.8236.</source>
        <translation>{cell} ไม่ใช่พิกัด ให้กรอกแบบ 16.4321, 102.8236</translation>
    </message>
    <message>
        <source>The Plus Code {cell} needs its district and province after it, like CRJF+RC Mueang Khon Kaen.</source>
        <translation>Plus Code {cell} ต้องมีอำเภอและจังหวัดต่อท้าย เช่น CRJF+RC อ.เมือง ขอนแก่น</translation>
    </message>
    <message>
        <source>{cell} is a short link. It can be followed under Customers to place, with the internet.</source>
        <translation>{cell} เป็นลิงก์ย่อ เปิดได้ที่ ลูกค้าที่รอปักหมุด เมื่อมีอินเทอร์เน็ต</translation>
    </message>
    <message>
        <source>The link {cell} holds no coordinates. Open it in a browser, and copy the full address from there.</source>
        <translation>ลิงก์ {cell} ไม่มีพิกัด โปรดเปิดในเบราว์เซอร์ แล้วคัดลอกที่อยู่แบบเต็มมาแทน</translation>
    </message>
    <message>
        <source>row {number}</source>
        <translation>แถว {number}</translation>
    </message>
    <message>
        <source>The row is left out.</source>
        <translation>ไม่นำเข้าแถวนี้</translation>
    </message>
    <message>
        <source>These rows are left out.</source>
        <translation>ไม่นำเข้าแถวเหล่านี้</translation>
    </message>
    <message>
        <source>Likewise in {n} more row:</source>
        <translation>เป็นเช่นเดียวกันอีก {n} แถว:</translation>
    </message>
    <message>
        <source>Likewise in {n} more rows:</source>
        <translation>เป็นเช่นเดียวกันอีก {n} แถว:</translation>
    </message>
    <message>
        <source>Likewise for {count:,} more: {titles}.</source>
        <translation>เป็นเช่นเดียวกันอีก {count:,} รายการ: {titles}</translation>
    </message>
    <message>
        <source>{cell} can be read in two ways. It is taken as {value}, and the rest of the column likewise.</source>
        <translation>{cell} อ่านได้สองแบบ จึงถือว่าเป็น {value} และอ่านทั้งคอลัมน์แบบเดียวกัน</translation>
    </message>
    <message>
        <source>The weights are taken to be in {unit}, as the title above them says.</source>
        <translation>ถือว่าน้ำหนักมีหน่วยเป็น {unit} ตามที่ระบุในหัวเรื่องด้านบน</translation>
    </message>
    <message>
        <source>Each date is written once. It is taken for the rows beneath it too.</source>
        <translation>แต่ละวันที่เขียนไว้ครั้งเดียว จึงใช้กับแถวถัดลงมาด้วย</translation>
    </message>
    <message>
        <source>Each route is written once. It is taken for the rows beneath it too.</source>
        <translation>แต่ละสายส่งเขียนไว้ครั้งเดียว จึงใช้กับแถวที่อยู่ข้างล่างด้วย</translation>
    </message>
    <message>
        <source>The heading gives no unit. From a figure like {figure}, it is taken as {unit}.</source>
        <translation>หัวคอลัมน์ไม่ได้ระบุหน่วย ดูจากตัวเลขเช่น {figure} จึงถือเป็น{unit}</translation>
    </message>
    <message>
        <source>The heading gives no unit. It is taken as {unit}, though {figure} is then unlikely.</source>
        <translation>หัวคอลัมน์ไม่ได้ระบุหน่วย จึงถือเป็น{unit} แต่ค่า {figure} ไม่น่าจะเป็นไปได้</translation>
    </message>
    <message>
        <source>No order has two different figures here.</source>
        <translation>ในคอลัมน์นี้ ไม่มีใบสั่งใดที่มีตัวเลขต่างกัน</translation>
    </message>
    <message>
        <source>The figure is taken for the whole order's.</source>
        <translation>จึงถือเป็นยอดของทั้งใบสั่ง</translation>
    </message>
    <message>
        <source>Each is taken for its own row's.</source>
        <translation>ถือเป็นยอดของแต่ละแถว</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>เดือนขึ้นก่อน</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>วันขึ้นก่อน</translation>
    </message>
    <message>
        <source>also for the rows beneath</source>
        <translation>ใช้กับแถวถัดลงมาด้วย</translation>
    </message>
    <message>
        <source>for its own row</source>
        <translation>เฉพาะแถวนั้น</translation>
    </message>
    <message>
        <source>once for the whole order</source>
        <translation>นับครั้งเดียวทั้งใบสั่ง</translation>
    </message>
    <message>
        <source>for each row</source>
        <translation>นับทุกแถว</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>วินาที</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>นาที</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>ชั่วโมง</translation>
    </message>
    <message>
        <source>days</source>
        <translation>วัน</translation>
    </message>
    <message>
        <source>pieces</source>
        <translation>ชิ้น</translation>
    </message>
    <message>
        <source>Location in one cell</source>
        <translation>พิกัดในเซลล์เดียว</translation>
    </message>
    <message>
        <source>Hours in one cell</source>
        <translation>ช่วงเวลาในเซลล์เดียว</translation>
    </message>
    <message>
        <source>Second hours in one cell</source>
        <translation>ช่วงเวลาที่ 2 ในเซลล์เดียว</translation>
    </message>
    <message>
        <source>Rest of the address</source>
        <translation>ที่อยู่ส่วนที่เหลือ</translation>
    </message>
    <message>
        <source>End of the address</source>
        <translation>ที่อยู่ส่วนท้าย</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>บ้านเลขที่</translation>
    </message>
    <message>
        <source>Moo</source>
        <translation>หมู่ที่</translation>
    </message>
    <message>
        <source>Village</source>
        <translation>หมู่บ้าน</translation>
    </message>
    <message>
        <source>Soi</source>
        <translation>ซอย</translation>
    </message>
    <message>
        <source>Road name</source>
        <translation>ถนน</translation>
    </message>
    <message>
        <source>Subdistrict</source>
        <translation>ตำบล</translation>
    </message>
    <message>
        <source>District</source>
        <translation>อำเภอ</translation>
    </message>
    <message>
        <source>Province</source>
        <translation>จังหวัด</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>รหัสไปรษณีย์</translation>
    </message>
    <message>
        <source>How exact the location is</source>
        <translation>ความแม่นยำของพิกัด</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>รหัสสาขา</translation>
    </message>
    <message>
        <source>Branch name</source>
        <translation>ชื่อสาขา</translation>
    </message>
    <message>
        <source>Largest vehicle</source>
        <translation>รถใหญ่สุดที่เข้าได้</translation>
    </message>
    <message>
        <source>Days closed</source>
        <translation>วันหยุดร้าน</translation>
    </message>
    <message>
        <source>Hours closed</source>
        <translation>ช่วงเวลางดรับของ</translation>
    </message>
    <message>
        <source>Unit of the weight</source>
        <translation>หน่วยของน้ำหนัก</translation>
    </message>
    <message>
        <source>Chilled (yes or no)</source>
        <translation>รถห้องเย็น (ใช่หรือไม่)</translation>
    </message>
    <message>
        <source>Free units, added to the quantity</source>
        <translation>ของแถม (บวกเข้ากับจำนวน)</translation>
    </message>
    <message>
        <source>Deliver or collect</source>
        <translation>ส่งหรือรับกลับ</translation>
    </message>
    <message>
        <source>Unit of the volume</source>
        <translation>หน่วยของปริมาตร</translation>
    </message>
    <message>
        <source>Size or grade of the product</source>
        <translation>ขนาดหรือเบอร์ของสินค้า</translation>
    </message>
    <message>
        <source>Cancelled (yes or no)</source>
        <translation>ยกเลิก (ใช่หรือไม่)</translation>
    </message>
    <message>
        <source>Status (in use or not)</source>
        <translation>สถานะ (ใช้งานหรือไม่)</translation>
    </message>
    <message>
        <source>Districts or provinces in the zone</source>
        <translation>อำเภอหรือจังหวัดในโซน</translation>
    </message>
    <message>
        <source>Band of fuel prices in one cell</source>
        <translation>ช่วงราคาน้ำมันในช่องเดียว</translation>
    </message>
    <message>
        <source>Start of the band</source>
        <translation>จุดเริ่มของช่วง</translation>
    </message>
    <message>
        <source>Text, not used in planning</source>
        <translation>ข้อความ ไม่ใช้ในการจัดแผน</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>ไม่ใช้</translation>
    </message>
    <message>
        <source>Weight of one unit</source>
        <translation>น้ำหนักต่อหน่วย</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>รหัสสินค้า</translation>
    </message>
    <message>
        <source>Products and quantities in one cell</source>
        <translation>สินค้าและจำนวนในเซลล์เดียว</translation>
    </message>
    <message>
        <source>Status (cancelled or not)</source>
        <translation>สถานะ (ยกเลิกหรือไม่)</translation>
    </message>
    <message>
        <source>it is empty.</source>
        <translation>ไฟล์ว่างเปล่า</translation>
    </message>
    <message>
        <source>it is a folder.</source>
        <translation>เป็นโฟลเดอร์ ไม่ใช่ไฟล์</translation>
    </message>
    <message>
        <source>it is only the marker that Excel keeps beside an open workbook.</source>
        <translation>เป็นเพียงไฟล์ชั่วคราวที่ Excel สร้างไว้ขณะเปิดสมุดงาน</translation>
    </message>
    <message>
        <source>it was not found.</source>
        <translation>ไม่พบไฟล์</translation>
    </message>
    <message>
        <source>another program has locked it, or you may not read it. Close it there first.</source>
        <translation>โปรแกรมอื่นล็อกไฟล์ไว้ หรือคุณไม่มีสิทธิ์อ่าน โปรดปิดไฟล์ในโปรแกรมนั้นก่อน</translation>
    </message>
    <message>
        <source>it is not a workbook. If it is a zip file, unpack it first.</source>
        <translation>ไม่ใช่สมุดงาน ถ้าเป็นไฟล์ zip โปรดแตกไฟล์ก่อน</translation>
    </message>
    <message>
        <source>it has more than {limit:,} cells in a sheet, which is the limit. Export one day at a time.</source>
        <translation>มีเซลล์ในชีตเกิน {limit:,} เซลล์ ซึ่งเป็นขีดจำกัด โปรดส่งออกทีละวัน</translation>
    </message>
    <message>
        <source>it has more than {limit:,} rows in a sheet, which is the limit. Export one day at a time.</source>
        <translation>มีชีตที่เกินขีดจำกัด {limit:,} แถว โปรดส่งออกทีละวัน</translation>
    </message>
    <message>
        <source>row {row} has {limit:,} columns or more, which is the limit.</source>
        <translation>แถว {row} มีตั้งแต่ {limit:,} คอลัมน์ขึ้นไป ซึ่งถึงขีดจำกัด</translation>
    </message>
    <message>
        <source>a cell has more than {limit:,} characters, which is the limit.</source>
        <translation>มีเซลล์ที่ยาวเกิน {limit:,} ตัวอักษร ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>it unpacks to more than {limit} times its size, which is the limit.</source>
        <translation>เมื่อคลายไฟล์แล้วจะใหญ่กว่าเดิมเกิน {limit} เท่า ซึ่งเป็นขีดจำกัด</translation>
    </message>
    <message>
        <source>it holds more than {limit} MB, which is the limit.</source>
        <translation>มีข้อมูลเกินขีดจำกัด {limit} MB</translation>
    </message>
    <message>
        <source>it is damaged, or was not copied whole. Save it again from the program that made it.</source>
        <translation>ไฟล์เสียหายหรือคัดลอกมาไม่ครบ โปรดบันทึกใหม่จากโปรแกรมต้นทาง</translation>
    </message>
    <message>
        <source>it is not a table. RideDesk reads Excel workbooks, ods, CSV and text files.</source>
        <translation>ไม่ใช่ตาราง RideDesk อ่านได้เฉพาะสมุดงาน Excel ไฟล์ ods, CSV และไฟล์ข้อความ</translation>
    </message>
    <message>
        <source>it is protected by a password. Open it in Excel, and save a copy without one.</source>
        <translation>ไฟล์มีรหัสผ่าน โปรดเปิดใน Excel แล้วบันทึกสำเนาที่ไม่มีรหัสผ่าน</translation>
    </message>
    <message>
        <source>The formula has no stored value. Open the file in Excel, and save it again.</source>
        <translation>สูตรนี้ไม่มีผลลัพธ์เก็บไว้ โปรดเปิดไฟล์ใน Excel แล้วบันทึกใหม่</translation>
    </message>
    <message>
        <source>The cell holds the spreadsheet error {error}.</source>
        <translation>เซลล์นี้มีค่าผิดพลาด {error}</translation>
    </message>
    <message>
        <source>THB</source>
        <translation>บาท</translation>
    </message>
    <message>
        <source>{customer} has no location. Place it on the map first.</source>
        <translation>{customer} ยังไม่มีพิกัด โปรดระบุบนแผนที่ก่อน</translation>
    </message>
    <message>
        <source>The order of {customer} must not be split. Change its Split on the Orders page first.</source>
        <translation>ใบสั่งของ {customer} ห้ามแบ่งส่ง ให้แก้ช่อง แบ่งส่งได้ ในหน้าใบสั่งก่อน</translation>
    </message>
    <message>
        <source>Each part of a split order needs some of its load. Units stay whole.</source>
        <translation>ทุกส่วนที่แบ่งต้องมีของอยู่บ้าง และแบ่งได้เป็นจำนวนเต็มหน่วยเท่านั้น</translation>
    </message>
    <message>
        <source>{vehicle} is locked. Unlock it to change it.</source>
        <translation>{vehicle} ถูกล็อกอยู่ ต้องปลดล็อกก่อนจึงจะแก้ไขได้</translation>
    </message>
    <message>
        <source>No truck can take it without breaking a rule. Drag it to a truck, or optimise again.</source>
        <translation>ไม่มีรถคันใดรับได้โดยไม่ผิดเงื่อนไข ให้ลากไปใส่รถเอง หรือจัดเส้นทางอีกครั้ง</translation>
    </message>
    <message>
        <source>{vehicle} has left, and makes no further trip.</source>
        <translation>{vehicle} ออกไปแล้ว และไม่วิ่งเที่ยวเพิ่มอีก</translation>
    </message>
    <message>
        <source>This vehicle already has another route in this plan.</source>
        <translation>รถคันนี้มีอีกเส้นทางหนึ่งในแผนนี้แล้ว</translation>
    </message>
    <message>
        <source>No road leads from {start} to {end}, so that leg is in none of the figures.</source>
        <translation>ไม่มีถนนจาก {start} ไป {end} ช่วงนี้จึงไม่รวมอยู่ในตัวเลขใด</translation>
    </message>
    <message>
        <source>This vehicle is not available on this date.</source>
        <translation>รถคันนี้งดวิ่งในวันดังกล่าว</translation>
    </message>
    <message>
        <source>{customer} is pinned to {vehicle}.</source>
        <translation>{customer} ถูกตรึงไว้กับ {vehicle}</translation>
    </message>
    <message>
        <source>{cell} is not used. Write it like 30 egg = 1 tray.</source>
        <translation>ไม่ได้ใช้ {cell} โปรดเขียนแบบ 30 ฟอง = 1 แผง</translation>
    </message>
    <message>
        <source>{name} has no weight in Products, so its line weighs nothing.</source>
        <translation>{name} ไม่มีน้ำหนักในทะเบียนสินค้า รายการนี้จึงไม่มีน้ำหนัก</translation>
    </message>
    <message>
        <source>{name} has no weight in Products, so its {n} lines weigh nothing.</source>
        <translation>{name} ไม่มีน้ำหนักในทะเบียนสินค้า ทั้ง {n} รายการจึงไม่มีน้ำหนัก</translation>
    </message>
    <message>
        <source>It is {name}</source>
        <translation>คือ {name}</translation>
    </message>
    <message>
        <source>What does one {unit} of {name} weigh?</source>
        <translation>{name} หนัก {unit}ละเท่าไร</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>หน่วย</translation>
    </message>
    <message>
        <source>Only count them all</source>
        <translation>นับจำนวนอย่างเดียวทุกรายการ</translation>
    </message>
    <message>
        <source>{name} is ordered in {unit}, but is weighed in another unit. Say under Products how the two convert.</source>
        <translation>{name} สั่งเป็น {unit} แต่มีน้ำหนักเป็นหน่วยอื่น โปรดระบุการแปลงหน่วยที่หน้าสินค้า</translation>
    </message>
    <message>
        <source>Some lines count {unit}, and others do not. Say under Products how many Units one of each takes up.</source>
        <translation>บางรายการนับเป็น {unit} แต่รายการอื่นไม่ใช่ โปรดระบุที่หน้าสินค้า ว่าแต่ละอย่างใช้ที่บนรถกี่หน่วย</translation>
    </message>
    <message>
        <source>No weight is given, though other rows have one.</source>
        <translation>ไม่ได้ระบุน้ำหนัก ทั้งที่แถวอื่นมี</translation>
    </message>
    <message>
        <source>{amount} of goods</source>
        <translation>สินค้ารวม {amount}</translation>
    </message>
    <message>
        <source>{amount} of {product}</source>
        <translation>{product} จำนวน {amount}</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>กก.</translation>
    </message>
    <message>
        <source>{depot} is short by {goods}: it has {stock}, and the plan takes {planned}.</source>
        <translation>{depot} ขาด {goods} มีอยู่ {stock} แต่แผนใช้ {planned}</translation>
    </message>
    <message>
        <source>Only count it</source>
        <translation>นับจำนวนอย่างเดียว</translation>
    </message>
    <message>
        <source>m³</source>
        <translation>ลบ.ม.</translation>
    </message>
    <message>
        <source>units</source>
        <translation>หน่วย</translation>
    </message>
    <message>
        <source>This truck's rates have no price for {customer}.</source>
        <translation>ตารางราคาของรถคันนี้ ไม่มีราคาสำหรับ {customer}</translation>
    </message>
    <message>
        <source>Trip {trip} is {km} km; this truck's rates end at {limit} km.</source>
        <translation>เที่ยวที่ {trip} วิ่ง {km} กม. แต่ตารางราคาของรถคันนี้มีถึง {limit} กม.</translation>
    </message>
    <message>
        <source>{customer} is reached at {arrival}, but the window closes at {until}.</source>
        <translation>รถมาถึง {customer} เวลา {arrival} แต่ต้องส่งภายใน {until}</translation>
    </message>
    <message>
        <source>The truck needs {depot} until {time}, but it closes at {closes}.</source>
        <translation>รถต้องใช้คลัง {depot} ถึง {time} แต่คลังปิด {closes}</translation>
    </message>
    <message>
        <source>The truck works until {time}, but its hours end at {ends}.</source>
        <translation>รถทำงานถึง {time} แต่เลิกงานเวลา {ends}</translation>
    </message>
    <message>
        <source>It takes {used} hours; the limit is {limit}.</source>
        <translation>ใช้เวลา {used} ชั่วโมง แต่กำหนดไว้ไม่เกิน {limit}</translation>
    </message>
    <message>
        <source>It is {used} km; the limit is {limit}.</source>
        <translation>ระยะทาง {used} กม. แต่กำหนดไว้ไม่เกิน {limit}</translation>
    </message>
    <message>
        <source>It has {used} stops; the limit is {limit}.</source>
        <translation>มี {used} จุดส่ง แต่กำหนดไว้ไม่เกิน {limit}</translation>
    </message>
    <message>
        <source>It has {used} trips; the limit is {limit}.</source>
        <translation>มี {used} เที่ยว แต่กำหนดไว้ไม่เกิน {limit}</translation>
    </message>
    <message>
        <source>The truck is at {customer} from {start} to {end}, but is banned from {zone} at {hours}.</source>
        <translation>รถอยู่ที่ {customer} ตั้งแต่ {start} ถึง {end} แต่ติดเวลาห้ามวิ่งใน {zone} ช่วง {hours}</translation>
    </message>
    <message>
        <source>The truck is at {customer} from {start} to {end}, on a day when it takes no deliveries.</source>
        <translation>รถอยู่ที่ {customer} ตั้งแต่ {start} ถึง {end} ซึ่งเป็นวันที่ร้านไม่รับของ</translation>
    </message>
    <message>
        <source>After collecting at {customer}, trip {trip} carries {load} {unit}; the truck takes {limit}.</source>
        <translation>หลังรับของกลับจาก {customer} เที่ยวที่ {trip} บรรทุก {load} {unit} แต่รถรับได้ {limit}</translation>
    </message>
    <message>
        <source>Trip {trip} carries {load} {unit}; the truck takes {limit}.</source>
        <translation>เที่ยวที่ {trip} บรรทุก {load} {unit} แต่รถรับได้ {limit}</translation>
    </message>
    <message>
        <source>{customer} has goods to collect, but this trip does not return to the depot.</source>
        <translation>{customer} มีของต้องรับกลับ แต่เที่ยวนี้ไม่กลับคลัง</translation>
    </message>
    <message>
        <source>The order of {customer} must not be split, but only part of it is here.</source>
        <translation>ใบสั่งของ {customer} ห้ามแบ่งส่ง แต่เที่ยวนี้มีเพียงบางส่วน</translation>
    </message>
    <message>
        <source>{depot} does not supply {product}, which {customer} ordered.</source>
        <translation>คลัง {depot} ไม่ได้จ่าย {product} ที่ {customer} สั่ง</translation>
    </message>
    <message>
        <source>{customer} needs {needs}, which this vehicle lacks.</source>
        <translation>{customer} ต้องใช้รถที่มี {needs} ซึ่งรถคันนี้ไม่มี</translation>
    </message>
    <message>
        <source>{customer} allows only {vehicles}.</source>
        <translation>{customer} รับได้เฉพาะ {vehicles}</translation>
    </message>
    <message>
        <source>It has no location. Enter its latitude and longitude, or place the customer on the map.</source>
        <translation>ยังไม่มีพิกัด โปรดกรอกละติจูดและลองจิจูด หรือระบุตำแหน่งลูกค้าบนแผนที่</translation>
    </message>
    <message>
        <source>No depot supplies {product}. Add it to a depot's Supplies, or correct the order's Product.</source>
        <translation>ไม่มีคลังใดจ่าย {product} ให้เพิ่มในช่อง “สินค้าที่จ่าย” ของคลัง หรือแก้ช่อง “สินค้า” ในใบสั่ง</translation>
    </message>
    <message>
        <source>No one depot supplies all of {products}. Allow it to be split, or add to a depot's Supplies.</source>
        <translation>ไม่มีคลังใดจ่าย {products} ได้ครบ อนุญาตให้แบ่งส่ง หรือเพิ่มสินค้าในช่องสินค้าที่จ่ายของคลัง</translation>
    </message>
    <message>
        <source>{vehicle} has no price, though other trucks do. Give it a cost in Fleet, or rates.</source>
        <translation>{vehicle} ไม่มีราคา แต่รถคันอื่นมี โปรดใส่ค่าจ้างในหน้ารถ หรือใส่อัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>The rates of {vehicle} start after {date}. Add earlier ones on the Rates page.</source>
        <translation>อัตราของ {vehicle} เริ่มมีผลหลัง {date} โปรดเพิ่มอัตราก่อนหน้านั้นในหน้าอัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>The rates of {vehicle} follow the fuel price, and {date} has none. Add it under Fuel prices.</source>
        <translation>อัตราของ {vehicle} ขึ้นกับราคาน้ำมัน แต่ {date} ยังไม่มีราคาน้ำมัน โปรดเพิ่มในแท็บราคาน้ำมัน</translation>
    </message>
    <message>
        <source>The rates of {vehicle} have no band for a fuel price of {price:.2f}. Add one on the Rates page.</source>
        <translation>อัตราของ {vehicle} ไม่มีช่วงสำหรับราคาน้ำมัน {price:.2f} โปรดเพิ่มช่วงในหน้าอัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>It weighs {kg} kg, and its rates end at {limit} kg. Add a band on the Rates page, or split it.</source>
        <translation>หนัก {kg} กก. แต่อัตรามีถึง {limit} กก. โปรดเพิ่มช่วงในหน้าอัตราค่าขนส่ง หรือแบ่งส่ง</translation>
    </message>
    <message>
        <source>It takes {km} km, and the rates end at {limit} km. Add a band on the Rates page.</source>
        <translation>ระยะทาง {km} กม. แต่ตารางราคามีถึง {limit} กม. ให้เพิ่มช่วงระยะทางในหน้า อัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>No truck that may serve it has a price for {zone}. Add one on the Rates page, or correct its Zone.</source>
        <translation>รถที่ส่งได้ไม่มีราคาสำหรับ {zone} ให้เพิ่มราคาในหน้า อัตราค่าขนส่ง หรือแก้โซน</translation>
    </message>
    <message>
        <source>It has no Zone, and no rate names its district or province. Give it a Zone on the Rates page.</source>
        <translation>ยังไม่ได้ระบุโซน และตารางราคาไม่มีอำเภอหรือจังหวัดนี้ ให้ระบุโซนในหน้า อัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>Trip {trip} carries {kg} kg; this truck's rates for it end at {limit} kg.</source>
        <translation>เที่ยวที่ {trip} บรรทุก {kg} กก. แต่อัตราของรถคันนี้มีถึง {limit} กก.</translation>
    </message>
    <message>
        <source>The fleet is empty. Add a depot and at least one vehicle.</source>
        <translation>ยังไม่มีรถ โปรดเพิ่มคลังและรถอย่างน้อยหนึ่งคัน</translation>
    </message>
    <message>
        <source>{product} comes from {depots}, where no vehicle is based. Add one there.</source>
        <translation>{product} จ่ายจาก {depots} ซึ่งไม่มีรถประจำอยู่ โปรดเพิ่มรถที่คลังนั้น</translation>
    </message>
    <message>
        <source>It allows only {vehicles}, and no depot that supplies it has one. Add one, or allow others.</source>
        <translation>รับได้เฉพาะ {vehicles} แต่คลังที่จ่ายสินค้านี้ไม่มีรถดังกล่าว ให้เพิ่มรถ หรืออนุญาตรถประเภทอื่น</translation>
    </message>
    <message>
        <source>It needs {needs}, which no vehicle that may serve it has. Add that to a vehicle's Has.</source>
        <translation>ต้องใช้รถที่มี {needs} แต่รถที่ส่งได้ไม่มีเลย ให้เพิ่มในช่อง “อุปกรณ์” ของรถ</translation>
    </message>
    <message>
        <source>It is {load}, and each vehicle that may serve it has a capacity of 0. Correct the capacity.</source>
        <translation>ใบสั่งนี้มี {load} แต่รถที่ส่งได้ทุกคันบรรทุกได้ 0 โปรดแก้ค่า “บรรทุกได้”</translation>
    </message>
    <message>
        <source>Its {load} is too much for any truck that may serve it. Allow it to be split, or add a larger truck.</source>
        <translation>ของ {load} เกินความจุของรถทุกคันที่ส่งได้ ให้อนุญาตให้แบ่งส่ง หรือเพิ่มรถที่ใหญ่กว่า</translation>
    </message>
    <message>
        <source>It has goods to collect, and no truck that may serve it returns to its depot. Add one that does.</source>
        <translation>มีของต้องรับกลับ แต่รถที่ส่งได้ไม่มีคันใดกลับคลัง ให้เพิ่มรถที่กลับคลัง</translation>
    </message>
    <message>
        <source>Only {vehicles} could serve it, and none is available on this date. Make one available.</source>
        <translation>ส่งได้เฉพาะด้วย {vehicles} แต่วันดังกล่าวงดวิ่งทุกคัน โปรดเปิดให้ใช้รถสักคัน</translation>
    </message>
    <message>
        <source>No truck can set out before {time}, which is too late. Carry it to the next date, or extend the hours.</source>
        <translation>ไม่มีรถคันใดออกได้ก่อน {time} ซึ่งไม่ทันแล้ว ให้ยกไปวันถัดไป หรือขยายเวลา</translation>
    </message>
    <message>
        <source>{vehicle} is banned from {zone} whenever it could deliver. Extend the hours, add a truck that is not banned, or correct the ban.</source>
        <translation>{vehicle} ติดเวลาห้ามวิ่งใน {zone} ตลอดช่วงที่ไปส่งได้ ให้ขยายเวลา เพิ่มรถที่ไม่ติดเวลา หรือแก้เวลาห้ามวิ่ง</translation>
    </message>
    <message>
        <source>It receives only on {days}, and the night shift would come on another day. Move it to another date.</source>
        <translation>ร้านรับของเฉพาะวัน {days} แต่รถกะกลางคืนจะไปถึงในวันอื่น ให้ย้ายไปวันที่อื่น</translation>
    </message>
    <message>
        <source>It is {km} km from the nearest road on the map; the limit is {limit} km. Correct its location, or raise the limit under Distances.</source>
        <translation>อยู่ห่างจากถนนที่ใกล้ที่สุดในแผนที่ {km} กม. แต่กำหนดไว้ไม่เกิน {limit} กม. โปรดแก้พิกัด หรือเพิ่มขีดจำกัดในหน้าต่าง “ระยะทาง”</translation>
    </message>
    <message>
        <source>Its depot, {depot}, is {km} km from the road network. Correct the depot's location.</source>
        <translation>คลัง {depot} อยู่ห่างจากถนน {km} กม. โปรดแก้พิกัดของคลัง</translation>
    </message>
    <message>
        <source>No road that a truck may use leads there and back from {depot}, {km} km away in a straight line. Check its location, or give its distances in your own table.</source>
        <translation>ไม่มีถนนที่รถบรรทุกใช้ไปกลับจาก {depot} ได้ (ระยะเส้นตรง {km} กม.) โปรดตรวจสอบพิกัด หรือระบุระยะทางในตารางของคุณเอง</translation>
    </message>
    <message>
        <source>Its goods are ready at {time}.</source>
        <translation>ของพร้อมเวลา {time}</translation>
    </message>
    <message>
        <source>It is out of range even alone on {vehicle} from {depot}. {faults} Raise that limit.</source>
        <translation>แม้ใช้ {vehicle} จาก {depot} ส่งรายเดียวก็ยังเกินกำหนด {faults} โปรดเพิ่มขีดจำกัดนั้น</translation>
    </message>
    <message>
        <source>Its goods are ready at {ready}, so the earliest arrival from {depot} is {arrival}, but the window closes at {until}. Extend the window, or have them ready {minutes} min earlier.</source>
        <translation>ของพร้อมเวลา {ready} รถจาก {depot} จึงถึงได้เร็วสุด {arrival} แต่ร้านรับของถึง {until} ขยายเวลารับของ หรือเตรียมของให้พร้อมเร็วขึ้น {minutes} นาที</translation>
    </message>
    <message>
        <source>The earliest arrival from {depot} is {arrival}, and shops with no hours receive until {until}. Give it hours of its own, or change those in Project settings.</source>
        <translation>รถจาก {depot} ไปถึงได้เร็วที่สุด {arrival} แต่ร้านที่ไม่ระบุเวลารับของถึง {until} ให้ระบุเวลาของร้านนี้ หรือแก้เวลาในการตั้งค่าโปรเจกต์</translation>
    </message>
    <message>
        <source>The earliest arrival from {depot} is {arrival}, but the window closes at {until}. Extend the window, or give {vehicle} an earlier Starts.</source>
        <translation>จาก {depot} ไปถึงได้เร็วที่สุด {arrival} แต่ต้องส่งภายใน {until} ให้ขยายเวลารับของ หรือให้ {vehicle} เริ่มงานเร็วขึ้น</translation>
    </message>
    <message>
        <source>The earliest arrival from {depot} is {arrival}, but the window closes at {until}. Extend the window, or open the depot {minutes} min earlier.</source>
        <translation>จาก {depot} ไปถึงได้เร็วที่สุด {arrival} แต่ต้องส่งภายใน {until} ให้ขยายเวลารับของ หรือเปิดคลังเร็วขึ้น {minutes} นาที</translation>
    </message>
    <message>
        <source>It is pinned to {vehicle}, which does not take its {load} in this plan. Unpin it, or make room.</source>
        <translation>ใบสั่งนี้ตรึงไว้กับ {vehicle} ซึ่งรับ {load} ไม่ได้ในแผนนี้ ให้เลิกตรึง หรือย้ายของอื่นออก</translation>
    </message>
    <message>
        <source>It is on no truck yet. An idle {vehicle} at {depot} could take its {load}: optimise again.</source>
        <translation>ยังไม่ได้จัดรถ มี {vehicle} ว่างอยู่ที่ {depot} ซึ่งรับ {load} ได้ โปรดจัดเส้นทางอีกครั้ง</translation>
    </message>
    <message>
        <source>No idle truck could take its {load}. If optimising again leaves it out, hire more trucks, such as {vehicle} at {depot}, or carry it to the next date.</source>
        <translation>ไม่มีรถว่างที่รับ {load} ได้ หากจัดเส้นทางอีกครั้งแล้วยังตกค้าง ให้จ้างรถเพิ่ม เช่น {vehicle} ที่ {depot} หรือยกไปวันถัดไป</translation>
    </message>
    <message>
        <source>No one depot has all of it left, but several together do. Use Best place, or hire more trucks.</source>
        <translation>ไม่มีคลังใดเหลือของครบ แต่รวมหลายคลังแล้วพอ ใช้คำสั่ง “หาตำแหน่งที่ดีที่สุด” หรือจ้างรถเพิ่ม</translation>
    </message>
    <message>
        <source>{vehicle} has room for its {load}, for {cost} more. Move it there, or fit in new orders.</source>
        <translation>{vehicle} ยังรับ {load} ได้ โดยจ่ายเพิ่ม {cost} ให้ย้ายไปคันนั้น หรือแทรกใบสั่งใหม่</translation>
    </message>
    <message>
        <source>There is room for its {load} in parts, on {vehicles}. Use Best place, or optimise again.</source>
        <translation>ของ {load} แบ่งขึ้น {vehicles} ได้ ให้กดหาตำแหน่งที่ดีที่สุด หรือจัดเส้นทางอีกครั้ง</translation>
    </message>
    <message>
        <source>Its {load} takes {trips} loads of {vehicle} from {depot}, and the plan has no room for them all. Hire more trucks, or carry it to the next date.</source>
        <translation>ของ {load} ต้องใช้ {vehicle} จาก {depot} {trips} เที่ยว แต่แผนนี้มีที่ไม่พอ ให้จ้างรถเพิ่ม หรือยกไปวันถัดไป</translation>
    </message>
    <message>
        <source>Every truck that could take its {load} is in use. Hire 1 more {vehicle} at {depot}, allow another trip, or carry it to the next date.</source>
        <translation>รถที่รับ {load} ได้มีงานครบทุกคันแล้ว ให้จ้าง {vehicle} ที่ {depot} เพิ่ม 1 คัน เพิ่มเที่ยว หรือยกไปวันถัดไป</translation>
    </message>
    <message>
        <source>Every truck that could take its {load} is in use. Hire 1 more {vehicle} at {depot}, or carry it to the next date.</source>
        <translation>รถที่รับ {load} ได้มีงานครบทุกคันแล้ว ให้จ้าง {vehicle} ที่ {depot} เพิ่ม 1 คัน หรือยกไปวันถัดไป</translation>
    </message>
    <message>
        <source>{name} still has vehicles in the fleet, such as {vehicle}. Move or delete them first.</source>
        <translation>{name} ยังมีรถอยู่ เช่น {vehicle} โปรดย้ายหรือลบรถก่อน</translation>
    </message>
    <message>
        <source>Give the route a name.</source>
        <translation>โปรดตั้งชื่อสายส่ง</translation>
    </message>
    <message>
        <source>The name {name} is already in use.</source>
        <translation>ชื่อ {name} ถูกใช้แล้ว</translation>
    </message>
    <message>
        <source>{name} is already in row {row}.</source>
        <translation>มี {name} อยู่แล้วในแถว {row}</translation>
    </message>
    <message>
        <source>A depot needs its latitude and longitude, or its address.</source>
        <translation>คลังต้องมีละติจูดและลองจิจูด หรือที่อยู่</translation>
    </message>
    <message>
        <source>Its depot was left out. Mend that first: {where}.</source>
        <translation>คลังของรถนี้ไม่ได้ถูกนำเข้า โปรดแก้ไขก่อนที่ {where}</translation>
    </message>
    <message>
        <source>There is no depot called {name}. Add the depot first.</source>
        <translation>ไม่มีคลังชื่อ {name} โปรดเพิ่มคลังก่อน</translation>
    </message>
    <message>
        <source>The vehicle's depot is not given.</source>
        <translation>ไม่ได้ระบุคลังของรถ</translation>
    </message>
    <message>
        <source>{file} is not a RideDesk project.</source>
        <translation>{file} ไม่ใช่โปรเจกต์ของ RideDesk</translation>
    </message>
    <message>
        <source>{file} was saved by a newer RideDesk. Update RideDesk to open it.</source>
        <translation>{file} บันทึกด้วย RideDesk รุ่นใหม่กว่า โปรดอัปเดต RideDesk ก่อนเปิด</translation>
    </message>
    <message>
        <source>{file} was not found.</source>
        <translation>ไม่พบ {file}</translation>
    </message>
    <message>
        <source>{file} is damaged ({where}). RideDesk will not change it.</source>
        <translation>{file} เสียหาย ({where}) RideDesk จะไม่แก้ไขไฟล์นี้</translation>
    </message>
    <message>
        <source>{file} is damaged. RideDesk will not change it.</source>
        <translation>{file} เสียหาย RideDesk จะไม่แก้ไขไฟล์นี้</translation>
    </message>
    <message>
        <source>{file} cannot be reached or written to. Check that its drive is connected and has room.</source>
        <translation>เข้าถึงหรือบันทึก {file} ไม่ได้ โปรดตรวจว่าไดรฟ์ยังเชื่อมต่ออยู่และมีพื้นที่ว่าง</translation>
    </message>
    <message>
        <source>{file} was not changed: the disk is full.</source>
        <translation>แก้ไข {file} ไม่ได้ เพราะดิสก์เต็ม</translation>
    </message>
    <message>
        <source>{file} is in use by another program.</source>
        <translation>โปรแกรมอื่นกำลังใช้ {file} อยู่</translation>
    </message>
    <message>
        <source>This plan is out of date: orders, vehicles or settings have changed since it was made.</source>
        <translation>แผนนี้ไม่เป็นปัจจุบัน เพราะใบสั่ง รถ หรือการตั้งค่าเปลี่ยนไปหลังจากจัดแผน</translation>
    </message>
    <message>
        <source>This plan breaks {n} rule:</source>
        <translation>แผนนี้ผิดเงื่อนไข {n} ข้อ:</translation>
    </message>
    <message>
        <source>This plan breaks {n} rules:</source>
        <translation>แผนนี้ผิดเงื่อนไข {n} ข้อ:</translation>
    </message>
    <message>
        <source>{n} stop has only a rough place. Its driver must find it by the address.</source>
        <translation>มีจุดส่ง {n} จุดที่ทราบเพียงตำแหน่งโดยประมาณ คนขับต้องหาจากที่อยู่</translation>
    </message>
    <message>
        <source>{n} stops have only a rough place. Their drivers must find them by the address.</source>
        <translation>มีจุดส่ง {n} จุดที่ทราบเพียงตำแหน่งโดยประมาณ คนขับต้องหาจากที่อยู่</translation>
    </message>
    <message>
        <source>{n} leg has not been measured on the roads, and is shown as a straight-line estimate.</source>
        <translation>มี {n} ช่วงที่ยังไม่ได้วัดตามถนน จึงแสดงเป็นค่าประมาณจากเส้นตรง</translation>
    </message>
    <message>
        <source>{n} legs have not been measured on the roads, and are shown as straight-line estimates.</source>
        <translation>มี {n} ช่วงที่ยังไม่ได้วัดตามถนน จึงแสดงเป็นค่าประมาณจากเส้นตรง</translation>
    </message>
    <message>
        <source>Issuing it takes the cost in the accounts from {old} to {new}.</source>
        <translation>หากออกแผนนี้ ค่าขนส่งในบัญชีจะเปลี่ยนจาก {old} เป็น {new}</translation>
    </message>
    <message>
        <source>Revision {number}</source>
        <translation>ฉบับที่ {number}</translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation>ยังไม่ได้จัดแผน</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>ฉบับร่าง</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>ออกแผนแล้ว</translation>
    </message>
    <message>
        <source>Changed since issue</source>
        <translation>แก้ไขหลังออกแผน</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>ปิดงานแล้ว</translation>
    </message>
    <message>
        <source>not issued</source>
        <translation>ยังไม่ออกแผน</translation>
    </message>
    <message>
        <source>issued {date} {time}</source>
        <translation>ออกเมื่อ {date} {time} น.</translation>
    </message>
    <message>
        <source>{revision}, {issued}</source>
        <translation>{revision} {issued}</translation>
    </message>
    <message>
        <source>Back at {depot}</source>
        <translation>กลับถึง {depot}</translation>
    </message>
    <message>
        <source>The hire ends here. No return to the depot.</source>
        <translation>จบงานที่จุดนี้ ไม่ต้องกลับคลัง</translation>
    </message>
    <message>
        <source>arrive {time}</source>
        <translation>มาถึง {time}</translation>
    </message>
    <message>
        <source>Truck ban in {zone}: make no stop there before {time}</source>
        <translation>เวลาห้ามรถวิ่งใน {zone}: อย่าเข้าจุดส่งก่อน {time}</translation>
    </message>
    <message>
        <source>Truck ban in {zone}: be on your way out by {time}</source>
        <translation>เวลาห้ามรถวิ่งใน {zone}: ต้องออกจากจุดส่งภายใน {time}</translation>
    </message>
    <message>
        <source>Load at {depot}, leave at {time}</source>
        <translation>ขึ้นของที่ {depot} ออกรถ {time}</translation>
    </message>
    <message>
        <source>Reload at {depot}, leave at {time}</source>
        <translation>ขึ้นของอีกรอบที่ {depot} ออกรถ {time}</translation>
    </message>
    <message>
        <source>Trip {number} of {trips}</source>
        <translation>เที่ยวที่ {number} จาก {trips}</translation>
    </message>
    <message>
        <source>Rest for {minutes} min, until {time}</source>
        <translation>จอดพัก {minutes} นาที ถึงเวลา {time}</translation>
    </message>
    <message>
        <source>Stop no.</source>
        <translation>จุดที่</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>เลขที่ใบสั่ง</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>ลูกค้า</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>สินค้า</translation>
    </message>
    <message>
        <source>Load at</source>
        <translation>เริ่มขึ้นของ</translation>
    </message>
    <message>
        <source>Leave at</source>
        <translation>ออกรถ</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>ขึ้นแล้ว</translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>ผู้ขึ้นของ</translation>
    </message>
    <message>
        <source>Loading sheet</source>
        <translation>ใบจัดของขึ้นรถ</translation>
    </message>
    <message>
        <source>All trucks from {depot}</source>
        <translation>รถทุกคันจาก {depot}</translation>
    </message>
    <message>
        <source>--from {first} is after --to {last}.</source>
        <translation>--from {first} อยู่หลัง --to {last}</translation>
    </message>
    <message>
        <source>Say whose invoice it is with --carrier: {names}.</source>
        <translation>ระบุเจ้าของใบแจ้งหนี้ด้วย --carrier: {names}</translation>
    </message>
    <message>
        <source>{file} has no line with both a date and an amount.</source>
        <translation>{file} ไม่มีรายการที่มีทั้งวันที่และจำนวนเงิน</translation>
    </message>
    <message>
        <source>Tax withheld {withheld}, payable {payable}</source>
        <translation>หัก ณ ที่จ่าย {withheld} ยอดจ่ายสุทธิ {payable}</translation>
    </message>
    <message>
        <source>{name}: expected {expected}</source>
        <translation>{name}: ยอดตามแผน {expected}</translation>
    </message>
    <message>
        <source>{name}: expected {expected}, billed {billed}, difference {difference}</source>
        <translation>{name}: ยอดตามแผน {expected} ยอดเรียกเก็บ {billed} ผลต่าง {difference}</translation>
    </message>
    <message>
        <source>No plan was issued from {first} to {last}.</source>
        <translation>ไม่มีการออกแผนระหว่าง {first} ถึง {last}</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>รวม</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>วันที่</translation>
    </message>
    <message>
        <source>First departure</source>
        <translation>รถคันแรกออก</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>เที่ยว</translation>
    </message>
    <message>
        <source>Order of loading</source>
        <translation>ลำดับการขึ้นของ</translation>
    </message>
    <message>
        <source>Last stop first</source>
        <translation>จุดสุดท้ายขึ้นก่อน</translation>
    </message>
    <message>
        <source>Loading list</source>
        <translation>ใบขึ้นสินค้า</translation>
    </message>
    <message>
        <source>Load {loading}, leave {leave}</source>
        <translation>ขึ้นของ {loading} ออกรถ {leave}</translation>
    </message>
    <message>
        <source>Trip total</source>
        <translation>รวมเที่ยวนี้</translation>
    </message>
    <message>
        <source>To bring back</source>
        <translation>ของรับกลับ</translation>
    </message>
    <message>
        <source>rev {number}</source>
        <translation>ฉบับที่ {number}</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>ฉบับร่าง</translation>
    </message>
    <message>
        <source>Truck</source>
        <translation>รถ</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>ผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>คลัง</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>เวลาออกรถ</translation>
    </message>
    <message>
        <source>Finishes</source>
        <translation>จบงาน</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>จุดส่ง</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>ชั่วโมง</translation>
    </message>
    <message>
        <source>Issued plans</source>
        <translation>แผนที่ออกแล้ว</translation>
    </message>
    <message>
        <source>Tax withheld</source>
        <translation>หัก ณ ที่จ่าย</translation>
    </message>
    <message>
        <source>Payable</source>
        <translation>ยอดจ่ายสุทธิ</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>บัญชี</translation>
    </message>
    <message>
        <source>Statement of account</source>
        <translation>ใบสรุปยอดค่าจ้างขนส่ง</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>ใบสั่งซื้อ</translation>
    </message>
    <message>
        <source>Delivered kg</source>
        <translation>ส่งแล้ว (กก.)</translation>
    </message>
    <message>
        <source>Cost to serve</source>
        <translation>ต้นทุนการส่ง</translation>
    </message>
    <message>
        <source>Cost per kg</source>
        <translation>ค่าขนส่งต่อ กก.</translation>
    </message>
    <message>
        <source>Failed or cancelled</source>
        <translation>ส่งไม่สำเร็จ หรือยกเลิก</translation>
    </message>
    <message>
        <source>Spent on those</source>
        <translation>ต้นทุนส่วนนี้</translation>
    </message>
    <message>
        <source>By customer</source>
        <translation>ตามลูกค้า</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>ค่าขนส่ง</translation>
    </message>
    <message>
        <source>How full</source>
        <translation>% บรรทุก</translation>
    </message>
    <message>
        <source>Not billed yet</source>
        <translation>ยังไม่เรียกเก็บ</translation>
    </message>
    <message>
        <source>Expected is at the prices that each date was issued at, with the km and extras entered at its closing.</source>
        <translation>ยอดตามแผนใช้ราคาตอนออกแผนของแต่ละวัน รวมระยะทางและค่าใช้จ่ายเพิ่มที่กรอกตอนปิดงาน</translation>
    </message>
    <message>
        <source>Difference is billed less expected, for the days that are billed.</source>
        <translation>ผลต่าง คือยอดเรียกเก็บลบยอดตามแผน เฉพาะวันที่เรียกเก็บแล้ว</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <translation>ผิดเงื่อนไข</translation>
    </message>
    <message>
        <source>Stops at rough places</source>
        <translation>จุดส่งที่ตำแหน่งไม่แน่ชัด</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>ทุกวันที่</translation>
    </message>
    <message>
        <source>Delivery plan</source>
        <translation>แผนการจัดส่ง</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>สรุป</translation>
    </message>
    <message>
        <source>Loading order {depot}</source>
        <translation>ลำดับขึ้นของ {depot}</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>จำนวนรถ</translation>
    </message>
    <message>
        <source>Orders served</source>
        <translation>ใบสั่งที่จัดรถแล้ว</translation>
    </message>
    <message>
        <source>Unserved orders</source>
        <translation>ใบสั่งที่ยังไม่ได้จัดรถ</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>เที่ยว</translation>
    </message>
    <message>
        <source>Customer code</source>
        <translation>รหัสลูกค้า</translation>
    </message>
    <message>
        <source>By date</source>
        <translation>ตามวันที่</translation>
    </message>
    <message>
        <source>Half of each truck's charge is shared equally among its stops, and half by load × distance from the depot.</source>
        <translation>ค่าจ้างรถแต่ละคัน ครึ่งหนึ่งเฉลี่ยเท่ากันทุกจุดส่ง อีกครึ่งแบ่งตามปริมาณสินค้า × ระยะห่างจากคลัง</translation>
    </message>
    <message>
        <source>A failed or cancelled order keeps its share, but its weight does not count as delivered.</source>
        <translation>ใบสั่งซื้อที่ส่งไม่สำเร็จหรือยกเลิก ยังรับส่วนแบ่งต้นทุนตามเดิม แต่ไม่นับเป็นน้ำหนักที่ส่งแล้ว</translation>
    </message>
    <message>
        <source>These plans were issued in different currencies ({currencies}). Their amounts are added as they stand.</source>
        <translation>แผนเหล่านี้ออกด้วยสกุลเงินต่างกัน ({currencies}) ยอดเงินถูกรวมโดยไม่ได้แปลงสกุลเงิน</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>ยอดตามแผน</translation>
    </message>
    <message>
        <source>Billed</source>
        <translation>ยอดเรียกเก็บ</translation>
    </message>
    <message>
        <source>Weight kg</source>
        <translation>น้ำหนัก (กก.)</translation>
    </message>
    <message>
        <source>Volume m³</source>
        <translation>ปริมาตร (ลบ.ม.)</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>จำนวน (หน่วย)</translation>
    </message>
    <message>
        <source>Share of order</source>
        <translation>สัดส่วนของใบสั่ง</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>เวลาถึง</translation>
    </message>
    <message>
        <source>Unloading starts</source>
        <translation>เริ่มลงของ</translation>
    </message>
    <message>
        <source>Unloading ends</source>
        <translation>ลงของเสร็จ</translation>
    </message>
    <message>
        <source>Window opens</source>
        <translation>ส่งตั้งแต่</translation>
    </message>
    <message>
        <source>Window closes</source>
        <translation>ส่งภายใน</translation>
    </message>
    <message>
        <source>Other window</source>
        <translation>ช่วงเวลารับอื่น</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>ตำแหน่ง</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>รายการสินค้า</translation>
    </message>
    <message>
        <source>Rough place</source>
        <translation>ตำแหน่งโดยประมาณ</translation>
    </message>
    <message>
        <source>Collect kg</source>
        <translation>รับกลับ (กก.)</translation>
    </message>
    <message>
        <source>Collect m³</source>
        <translation>รับกลับ (ลบ.ม.)</translation>
    </message>
    <message>
        <source>Collect units</source>
        <translation>รับกลับ (หน่วย)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>ความสำคัญ</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>ที่อยู่</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>โทรศัพท์</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>หมายเหตุ</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>ละติจูด</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>ลองจิจูด</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>รายการสินค้าทั้งหมด</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>สายส่ง</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>ฉบับ</translation>
    </message>
    <message>
        <source>Cash to collect</source>
        <translation>เงินสดที่ต้องเก็บ</translation>
    </message>
    <message>
        <source>All stops</source>
        <translation>จุดส่งทั้งหมด</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>ผู้ติดต่อ</translation>
    </message>
    <message>
        <source>Expected charge</source>
        <translation>ค่าจ้างตามแผน</translation>
    </message>
    <message>
        <source>Charges</source>
        <translation>ค่าจ้าง</translation>
    </message>
    <message>
        <source>Why, and what would mend it</source>
        <translation>สาเหตุและวิธีแก้</translation>
    </message>
    <message>
        <source>No order is left out.</source>
        <translation>ไม่มีใบสั่งตกค้าง</translation>
    </message>
    <message>
        <source>{n} kg</source>
        <translation>{n} กก.</translation>
    </message>
    <message>
        <source>{n} m³</source>
        <translation>{n} ลบ.ม.</translation>
    </message>
    <message>
        <source>{n} unit</source>
        <translation>{n} หน่วย</translation>
    </message>
    <message>
        <source>{n} units</source>
        <translation>{n} หน่วย</translation>
    </message>
    <message>
        <source>{km} km</source>
        <translation>{km} กม.</translation>
    </message>
    <message>
        <source>km (estimate)</source>
        <translation>กม. (ประมาณ)</translation>
    </message>
    <message>
        <source>km</source>
        <translation>กม.</translation>
    </message>
    <message>
        <source>up to {km} km</source>
        <translation>ระยะวิ่งไม่เกิน {km} กม.</translation>
    </message>
    <message>
        <source>within {km} km</source>
        <translation>รัศมีไม่เกิน {km} กม.</translation>
    </message>
    <message>
        <source>fixed {amount}</source>
        <translation>ค่าจ้างคงที่ {amount}</translation>
    </message>
    <message>
        <source>{amount} to reach the minimum</source>
        <translation>ส่วนเพิ่มให้ถึงขั้นต่ำ {amount}</translation>
    </message>
    <message>
        <source>fuel {percent}% ({amount})</source>
        <translation>ค่าน้ำมัน {percent}% ({amount})</translation>
    </message>
    <message>
        <source>{hours} h</source>
        <translation>{hours} ชม.</translation>
    </message>
    <message>
        <source>{n} stop</source>
        <translation>{n} จุดส่ง</translation>
    </message>
    <message>
        <source>{n} stops</source>
        <translation>{n} จุดส่ง</translation>
    </message>
    <message>
        <source>{n} further drop</source>
        <translation>จุดส่งเพิ่ม {n} จุด</translation>
    </message>
    <message>
        <source>{n} further drops</source>
        <translation>จุดส่งเพิ่ม {n} จุด</translation>
    </message>
    <message>
        <source>{n} trip</source>
        <translation>{n} เที่ยว</translation>
    </message>
    <message>
        <source>{n} trips</source>
        <translation>{n} เที่ยว</translation>
    </message>
    <message>
        <source>Trip {trip} is near a band's edge: {km} km is an estimate. At {other} km its price is {price}.</source>
        <translation>เที่ยวที่ {trip} ใกล้ขอบช่วงราคา และ {km} กม. เป็นค่าประมาณ ถ้าวิ่ง {other} กม. ราคาจะเป็น {price}</translation>
    </message>
    <message>
        <source>up to {kg} kg</source>
        <translation>ไม่เกิน {kg} กก.</translation>
    </message>
    <message>
        <source>fuel {price:.2f} in {band}</source>
        <translation>น้ำมัน {price:.2f} ช่วง {band}</translation>
    </message>
    <message>
        <source>rates from {date}</source>
        <translation>อัตราตั้งแต่ {date}</translation>
    </message>
    <message>
        <source>{tonnes} t</source>
        <translation>{tonnes} ตัน</translation>
    </message>
    <message>
        <source>from {time}</source>
        <translation>ตั้งแต่ {time}</translation>
    </message>
    <message>
        <source>by {time}</source>
        <translation>ภายใน {time}</translation>
    </message>
    <message>
        <source>Part of an order of {load}</source>
        <translation>แบ่งส่งจากยอดทั้งหมด {load}</translation>
    </message>
    <message>
        <source>No cash here: it is paid with another part.</source>
        <translation>เที่ยวนี้ไม่ต้องเก็บเงิน จะเก็บพร้อมสินค้าอีกส่วนหนึ่ง</translation>
    </message>
    <message>
        <source>Needs: {needs}</source>
        <translation>รถต้องมี: {needs}</translation>
    </message>
    <message>
        <source>Collect {load}</source>
        <translation>รับกลับ {load}</translation>
    </message>
    <message>
        <source>No carrier</source>
        <translation>ไม่ระบุผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Product not given</source>
        <translation>ไม่ระบุสินค้า</translation>
    </message>
    <message>
        <source>Rough place: only the subdistrict is known</source>
        <translation>ตำแหน่งโดยประมาณ: ทราบเพียงตำบล</translation>
    </message>
    <message>
        <source>Rough place: only the district is known</source>
        <translation>ตำแหน่งโดยประมาณ: ทราบเพียงอำเภอ</translation>
    </message>
    <message>
        <source>Distances are estimates from straight lines, not measured on roads.</source>
        <translation>ระยะทางเป็นค่าประมาณจากเส้นตรง ไม่ได้วัดตามถนนจริง</translation>
    </message>
    <message>
        <source>Road data © OpenStreetMap contributors.</source>
        <translation>ข้อมูลถนน © ผู้ร่วมสร้าง OpenStreetMap</translation>
    </message>
    <message>
        <source>These places lie away from the map's roads, and that last stretch is not counted: {places}</source>
        <translation>จุดเหล่านี้อยู่ห่างจากถนนในแผนที่ และไม่ได้นับระยะช่วงสุดท้าย: {places}</translation>
    </message>
    <message>
        <source>+1 after a time means the next day.</source>
        <translation>+1 หลังเวลา หมายถึงวันถัดไป</translation>
    </message>
    <message>
        <source>New: hire this vehicle.</source>
        <translation>เพิ่มใหม่: เรียกรถคันนี้</translation>
    </message>
    <message>
        <source>Changed: replace its sheet.</source>
        <translation>มีการแก้ไข: เปลี่ยนใบงานใหม่</translation>
    </message>
    <message>
        <source>Cancelled: take its sheet back.</source>
        <translation>ยกเลิก: เรียกคืนใบงาน</translation>
    </message>
    <message>
        <source>Changes since revision {number}</source>
        <translation>รายการที่เปลี่ยนจากฉบับที่ {number}</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>สิ่งที่ต้องทำ</translation>
    </message>
    <message>
        <source>Every other route sheet stands as issued.</source>
        <translation>รถคันอื่นใช้ใบงานเดิมได้</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>พนักงานขับรถ</translation>
    </message>
    <message>
        <source>Number plate</source>
        <translation>ทะเบียนรถ</translation>
    </message>
    <message>
        <source>Stops {first}–{last}</source>
        <translation>จุดที่ {first}–{last}</translation>
    </message>
    <message>
        <source>Stop {first}</source>
        <translation>จุดที่ {first}</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>คำตอบ</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>ตัวอย่างในไฟล์</translation>
    </message>
    <message>
        <source>Why it is asked</source>
        <translation>เหตุที่ถาม</translation>
    </message>
    <message>
        <source>Questions ({count:,})</source>
        <translation>คำถาม ({count:,})</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>อย่างอื่น</translation>
    </message>
    <message>
        <source>{amount} kg</source>
        <translation>{amount} กก.</translation>
    </message>
    <message>
        <source>Type the kilograms</source>
        <translation>พิมพ์น้ำหนัก (กก.)</translation>
    </message>
    <message>
        <source>{n} row</source>
        <translation>{n} แถว</translation>
    </message>
    <message>
        <source>{n} rows</source>
        <translation>{n} แถว</translation>
    </message>
    <message>
        <source>{amount} m³</source>
        <translation>{amount} ลบ.ม.</translation>
    </message>
    <message>
        <source>{amount} units</source>
        <translation>{amount} หน่วย</translation>
    </message>
    <message>
        <source>{n} order</source>
        <translation>ใบสั่งซื้อ {n} รายการ</translation>
    </message>
    <message>
        <source>{n} orders</source>
        <translation>ใบสั่งซื้อ {n} รายการ</translation>
    </message>
    <message>
        <source>{n} shop</source>
        <translation>{n} ร้าน</translation>
    </message>
    <message>
        <source>{n} shops</source>
        <translation>{n} ร้าน</translation>
    </message>
    <message>
        <source>{n} product</source>
        <translation>สินค้า {n} รายการ</translation>
    </message>
    <message>
        <source>{n} products</source>
        <translation>สินค้า {n} รายการ</translation>
    </message>
    <message>
        <source>{n} standing order</source>
        <translation>ใบสั่งประจำ {n} รายการ</translation>
    </message>
    <message>
        <source>{n} standing orders</source>
        <translation>ใบสั่งประจำ {n} รายการ</translation>
    </message>
    <message>
        <source>{n} figure of stock</source>
        <translation>สต็อก {n} รายการ</translation>
    </message>
    <message>
        <source>{n} figures of stock</source>
        <translation>สต็อก {n} รายการ</translation>
    </message>
    <message>
        <source>{n} rate</source>
        <translation>{n} อัตรา</translation>
    </message>
    <message>
        <source>{n} rates</source>
        <translation>{n} อัตรา</translation>
    </message>
    <message>
        <source>{n} fuel price</source>
        <translation>ราคาน้ำมัน {n} รายการ</translation>
    </message>
    <message>
        <source>{n} fuel prices</source>
        <translation>ราคาน้ำมัน {n} รายการ</translation>
    </message>
    <message>
        <source>{n} ban</source>
        <translation>เวลาห้ามวิ่ง {n} รายการ</translation>
    </message>
    <message>
        <source>{n} bans</source>
        <translation>เวลาห้ามวิ่ง {n} รายการ</translation>
    </message>
    <message>
        <source>{n} driven leg</source>
        <translation>ช่วงทางที่วิ่งจริง {n} ช่วง</translation>
    </message>
    <message>
        <source>{n} driven legs</source>
        <translation>ช่วงทางที่วิ่งจริง {n} ช่วง</translation>
    </message>
    <message>
        <source>Nothing to import yet</source>
        <translation>ยังไม่มีข้อมูลให้นำเข้า</translation>
    </message>
    <message>
        <source>{count:,} new</source>
        <translation>ใหม่ {count:,}</translation>
    </message>
    <message>
        <source>{count:,} changed</source>
        <translation>แก้ไข {count:,}</translation>
    </message>
    <message>
        <source>nothing to add</source>
        <translation>ไม่มีอะไรต้องเพิ่ม</translation>
    </message>
    <message>
        <source>Standing orders for {date}: {counts}.</source>
        <translation>ใบสั่งประจำของ {date}: {counts}</translation>
    </message>
    <message>
        <source>{n} shop has an order of its own.</source>
        <translation>มี {n} ร้านที่สั่งมาเองแล้ว</translation>
    </message>
    <message>
        <source>{n} shops have orders of their own.</source>
        <translation>มี {n} ร้านที่สั่งมาเองแล้ว</translation>
    </message>
    <message>
        <source>{name} already has a row for this product.</source>
        <translation>{name} มีแถวของสินค้านี้อยู่แล้ว</translation>
    </message>
    <message>
        <source>{count:,} unchanged</source>
        <translation>เหมือนเดิม {count:,}</translation>
    </message>
    <message>
        <source>{count:,} removed</source>
        <translation>ลบออก {count:,}</translation>
    </message>
    <message>
        <source>{table}: {counts}.</source>
        <translation>{table} ({counts})</translation>
    </message>
    <message>
        <source>{n} order is placed roughly, by its address.</source>
        <translation>ใบสั่ง {n} รายการ ได้ตำแหน่งโดยประมาณจากที่อยู่</translation>
    </message>
    <message>
        <source>{n} orders are placed roughly, by address.</source>
        <translation>ใบสั่ง {n} รายการ ได้ตำแหน่งโดยประมาณจากที่อยู่</translation>
    </message>
    <message>
        <source>{n} row is left out.</source>
        <translation>ไม่นำเข้า {n} แถว</translation>
    </message>
    <message>
        <source>{n} rows are left out.</source>
        <translation>ไม่นำเข้า {n} แถว</translation>
    </message>
    <message>
        <source>Click the headings below to say what each column holds.</source>
        <translation>คลิกหัวคอลัมน์ด้านล่างเพื่อระบุว่าแต่ละคอลัมน์คืออะไร</translation>
    </message>
    <message>
        <source>At a rough place, go by the address or ring the customer. Its map link searches for the address.</source>
        <translation>จุดที่เป็นตำแหน่งโดยประมาณ ให้ไปตามที่อยู่หรือโทรถามลูกค้า ลิงก์แผนที่ของจุดนั้นจะค้นหาจากที่อยู่</translation>
    </message>
    <message>
        <source>Cash {amount}</source>
        <translation>เก็บเงินสด {amount}</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours} ชม. {minutes} นาที</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>Came back</source>
        <translation>รับกลับจริง</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>แผนที่</translation>
    </message>
    <message>
        <source>Received by</source>
        <translation>ลงชื่อผู้รับ</translation>
    </message>
    <message>
        <source>Route sheet</source>
        <translation>ใบงานขนส่ง</translation>
    </message>
    <message>
        <source>Price by zone</source>
        <translation>ราคาตามโซน</translation>
    </message>
    <message>
        <source>Price by the trip's length</source>
        <translation>ราคาตามระยะทางทั้งเที่ยว</translation>
    </message>
    <message>
        <source>Price by the farthest stop</source>
        <translation>ราคาตามจุดส่งที่ไกลที่สุด</translation>
    </message>
    <message>
        <source>Price from the rates</source>
        <translation>ราคาตามอัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>ค่าจ้างคงที่</translation>
    </message>
    <message>
        <source>Kilometres (estimate)</source>
        <translation>ระยะทาง กม. (ประมาณ)</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>ระยะทาง (กม.)</translation>
    </message>
    <message>
        <source>Further drops</source>
        <translation>ค่าจุดส่งเพิ่ม</translation>
    </message>
    <message>
        <source>Top-up to the minimum charge</source>
        <translation>ส่วนเพิ่มให้ถึงค่าจ้างขั้นต่ำ</translation>
    </message>
    <message>
        <source>Fuel surcharge</source>
        <translation>ค่าน้ำมันส่วนเพิ่ม</translation>
    </message>
    <message>
        <source>Tariff line</source>
        <translation>รายการค่าจ้าง</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>จำนวน</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>อัตรา</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>จำนวนเงิน</translation>
    </message>
    <message>
        <source>All vehicles</source>
        <translation>รถทุกคัน</translation>
    </message>
    <message>
        <source>Not billed</source>
        <translation>ไม่ได้เรียกเก็บ</translation>
    </message>
    <message>
        <source>Billed under {date}</source>
        <translation>เรียกเก็บในวันที่ {date}</translation>
    </message>
    <message>
        <source>No such truck was issued to this carrier on this date</source>
        <translation>ไม่มีรถคันนี้ในแผนของผู้ขนส่งรายนี้ในวันนี้</translation>
    </message>
    <message>
        <source>Billed twice</source>
        <translation>เรียกเก็บซ้ำ</translation>
    </message>
    <message>
        <source>{truck}: billed twice</source>
        <translation>{truck}: เรียกเก็บซ้ำ</translation>
    </message>
    <message>
        <source>{truck}: not billed</source>
        <translation>{truck}: ไม่ได้เรียกเก็บ</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>ปัดเศษ</translation>
    </message>
    <message>
        <source>No cause was found</source>
        <translation>ไม่พบสาเหตุ</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>อีเมล</translation>
    </message>
    <message>
        <source>This is the charge to expect from the plan, not an invoice.</source>
        <translation>เอกสารนี้แสดงค่าจ้างตามแผน ไม่ใช่ใบแจ้งหนี้</translation>
    </message>
    <message>
        <source>{stops} included</source>
        <translation>รวมในราคาแล้ว {stops}</translation>
    </message>
    <message>
        <source>Statement of charges</source>
        <translation>ใบสรุปค่าจ้างขนส่ง</translation>
    </message>
    <message>
        <source>one way</source>
        <translation>ขาเดียว</translation>
    </message>
    <message>
        <source>Vehicle total</source>
        <translation>รวมคันนี้</translation>
    </message>
    <message>
        <source>Load {depot}</source>
        <translation>ขึ้นของ {depot}</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <translation>หน้า {page} จาก {pages}</translation>
    </message>
    <message>
        <source>The details are in {file}.</source>
        <translation>ดูรายละเอียดได้ใน {file}</translation>
    </message>
    <message>
        <source>Previous day</source>
        <translation>วันก่อนหน้า</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>วันถัดไป</translation>
    </message>
    <message>
        <source>Choose a date…</source>
        <translation>เลือกวันที่…</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>วันนี้</translation>
    </message>
    <message>
        <source>Tomorrow</source>
        <translation>พรุ่งนี้</translation>
    </message>
    <message>
        <source>Small figures count orders.</source>
        <translation>ตัวเลขเล็กคือจำนวนใบสั่งซื้อ</translation>
    </message>
    <message>
        <source>no orders</source>
        <translation>ไม่มีใบสั่ง</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>มีแผนแล้ว</translation>
    </message>
    <message>
        <source>not planned yet</source>
        <translation>ยังไม่มีแผน</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>เดือนก่อนหน้า</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>เดือนถัดไป</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>To plan without a window, use `ridedesk plan`, for example: ridedesk plan --sample --xlsx plan.xlsx</source>
        <translation>หากต้องการวางแผนโดยไม่เปิดหน้าต่าง ให้ใช้ `ridedesk plan` เช่น ridedesk plan --sample --xlsx plan.xlsx</translation>
    </message>
    <message>
        <source>There is no display here, so RideDesk cannot open its window.</source>
        <translation>เครื่องนี้ไม่มีจอแสดงผล RideDesk จึงเปิดหน้าต่างไม่ได้</translation>
    </message>
    <message>
        <source>The window needs a system library that is missing ({error}). On Debian or Ubuntu, run:</source>
        <translation>ขาดไลบรารีของระบบที่หน้าต่างต้องใช้ ({error}) บน Debian หรือ Ubuntu ให้สั่ง:</translation>
    </message>
    <message>
        <source>The display {name} does not answer, so RideDesk cannot open its window.</source>
        <translation>จอแสดงผล {name} ไม่ตอบสนอง RideDesk จึงเปิดหน้าต่างไม่ได้</translation>
    </message>
    <message>
        <source>1. Import the day's orders (Ctrl+I), or drop the file on the window. Depots and fleet are entered once.</source>
        <translation>1. นำเข้าใบสั่งของวัน (Ctrl+I) หรือลากไฟล์มาวางบนหน้าต่าง ส่วนคลังและรถกรอกเพียงครั้งเดียว</translation>
    </message>
    <message>
        <source>2. Optimise (F5). You can stop at any time and keep the best plan so far.</source>
        <translation>2. จัดเส้นทาง (F5) กดหยุดเมื่อใดก็ได้ โปรแกรมจะเก็บแผนที่ดีที่สุดในขณะนั้นไว้</translation>
    </message>
    <message>
        <source>3. Adjust: drag a stop to another route, or lock the trucks that are already loaded.</source>
        <translation>3. ปรับแผน: ลากจุดส่งไปเส้นทางอื่น หรือล็อกรถที่ขึ้นของแล้ว</translation>
    </message>
    <message>
        <source>In a table, Ctrl+Enter puts what you type in every selected cell, and Ctrl+D fills down.</source>
        <translation>ในตาราง กด Ctrl+Enter เพื่อใส่ค่าที่พิมพ์ลงทุกเซลล์ที่เลือก และกด Ctrl+D เพื่อเติมลง</translation>
    </message>
    <message>
        <source>Every change is saved at once, and Ctrl+Z undoes it.</source>
        <translation>ทุกการแก้ไขบันทึกทันที และเลิกทำได้ด้วย Ctrl+Z</translation>
    </message>
    <message>
        <source>Plans deliveries from several depots on hired trucks. It works offline, and your data stays on this PC.</source>
        <translation>วางแผนส่งสินค้าจากหลายคลังด้วยรถจ้าง ใช้งานได้โดยไม่ต้องต่ออินเทอร์เน็ต และข้อมูลอยู่ในเครื่องนี้เท่านั้น</translation>
    </message>
    <message>
        <source>Built with Qt {version} (LGPL). Sarabun typeface: SIL Open Font Licence.</source>
        <translation>สร้างด้วย Qt {version} (LGPL) แบบอักษร Sarabun: SIL Open Font Licence</translation>
    </message>
    <message>
        <source>Map: Natural Earth. Town names: GeoNames (CC BY 4.0).</source>
        <translation>แผนที่: Natural Earth ชื่อเมือง: GeoNames (CC BY 4.0)</translation>
    </message>
    <message>
        <source>Thai addresses: GeoThai (CC BY 4.0), and the Department of Provincial Administration.</source>
        <translation>ข้อมูลที่อยู่ในประเทศไทย: GeoThai (CC BY 4.0) และกรมการปกครอง</translation>
    </message>
    <message>
        <source>The Thai is machine-written and has not yet been reviewed by a native speaker.</source>
        <translation>ข้อความภาษาไทยเขียนโดยเครื่อง และยังไม่ผ่านการตรวจทานจากเจ้าของภาษา</translation>
    </message>
    <message>
        <source>Undone: {step}</source>
        <translation>เลิกทำแล้ว: {step}</translation>
    </message>
    <message>
        <source>Redone: {step}</source>
        <translation>ทำซ้ำแล้ว: {step}</translation>
    </message>
    <message>
        <source>Undo “{step}”? The revision leaves the accounts, and any sheets printed from it no longer count.</source>
        <translation>เลิกทำ “{step}” หรือไม่ แผนฉบับนี้จะถูกลบจากบัญชี และใบงานที่พิมพ์จากฉบับนี้จะใช้ไม่ได้</translation>
    </message>
    <message>
        <source>Undo “{step}”? The day will be open again.</source>
        <translation>เลิกทำ “{step}” หรือไม่ งานของวันนั้นจะเปิดอีกครั้ง</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>เลิกทำ</translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <translation>เลิกทำ: {step}</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>ทำซ้ำ</translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <translation>ทำซ้ำ: {step}</translation>
    </message>
    <message>
        <source>Every change is saved as you make it.</source>
        <translation>ทุกการแก้ไขบันทึกให้ทันทีอยู่แล้ว</translation>
    </message>
    <message>
        <source>A plan for {project} could not be saved. It is lost unless you open that project again first.</source>
        <translation>มีแผนของ {project} ที่บันทึกไม่สำเร็จ แผนนั้นจะหายไป ถ้าไม่เปิดไฟล์นั้นอีกครั้งก่อน</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>ปิดเลย</translation>
    </message>
    <message>
        <source>Saved automatically</source>
        <translation>บันทึกอัตโนมัติ</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>อ่านอย่างเดียว</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>เปิดอีกครั้ง</translation>
    </message>
    <message>
        <source>Changes cannot be saved.</source>
        <translation>บันทึกการเปลี่ยนแปลงไม่ได้</translation>
    </message>
    <message>
        <source>Backups…</source>
        <translation>ข้อมูลสำรอง…</translation>
    </message>
    <message>
        <source>Your changes are saved, but the backup failed. {cause}</source>
        <translation>บันทึกการเปลี่ยนแปลงแล้ว แต่สำรองข้อมูลไม่สำเร็จ {cause}</translation>
    </message>
    <message>
        <source>This project is in a folder that {service} copies between PCs. RideDesk cannot tell when it is open on another, so use it on one PC at a time, or changes may be lost.</source>
        <translation>โปรเจกต์นี้อยู่ในโฟลเดอร์ที่ {service} คัดลอกระหว่างเครื่อง RideDesk ไม่ทราบว่า เครื่องอื่นเปิดอยู่หรือไม่ โปรดใช้ทีละเครื่อง มิฉะนั้นการแก้ไขอาจสูญหาย</translation>
    </message>
    <message>
        <source>Start from an Excel file</source>
        <translation>เริ่มจากไฟล์ Excel</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>ขยาย</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>ย่อ</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>แสดงทั้งหมด</translation>
    </message>
    <message>
        <source>Background map</source>
        <translation>แผนที่พื้นหลัง</translation>
    </message>
    <message>
        <source>m</source>
        <translation>ม.</translation>
    </message>
    <message>
        <source>Place {name}</source>
        <translation>ปักหมุด {name}</translation>
    </message>
    <message>
        <source>Place on the map</source>
        <translation>ปักหมุดบนแผนที่</translation>
    </message>
    <message>
        <source>Use this place</source>
        <translation>ใช้ตำแหน่งนี้</translation>
    </message>
    <message>
        <source>This place is rough. Click the exact spot on the map, if you know it.</source>
        <translation>ตำแหน่งนี้เป็นตำแหน่งคร่าว ๆ ถ้าทราบจุดที่แน่นอน ให้คลิกบนแผนที่</translation>
    </message>
    <message>
        <source>Latitude {latitude}, longitude {longitude}</source>
        <translation>ละติจูด {latitude} ลองจิจูด {longitude}</translation>
    </message>
    <message>
        <source>No place</source>
        <translation>ไม่มีตำแหน่ง</translation>
    </message>
    <message>
        <source>Address changed</source>
        <translation>ที่อยู่เปลี่ยน</translation>
    </message>
    <message>
        <source>District only</source>
        <translation>รู้แค่อำเภอ</translation>
    </message>
    <message>
        <source>Subdistrict only</source>
        <translation>รู้แค่ตำบล</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>แก้ไข</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>แผน</translation>
    </message>
    <message>
        <source>The planner's day</source>
        <translation>ขั้นตอนการทำงานประจำวัน</translation>
    </message>
    <message>
        <source>About RideDesk</source>
        <translation>เกี่ยวกับ RideDesk</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>วิธีใช้</translation>
    </message>
    <message>
        <source>Show the error log</source>
        <translation>แสดงบันทึกข้อผิดพลาด</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ไฟล์</translation>
    </message>
    <message>
        <source>New project…</source>
        <translation>สร้างโปรเจกต์ใหม่…</translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation>เปิดโปรเจกต์…</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>โปรเจกต์ล่าสุด</translation>
    </message>
    <message>
        <source>Open the sample</source>
        <translation>เปิดข้อมูลตัวอย่าง</translation>
    </message>
    <message>
        <source>4. Issue the plan, then print the route sheets (Ctrl+P), or export them to Excel or PDF.</source>
        <translation>4. ออกแผน แล้วพิมพ์ใบงานขนส่ง (Ctrl+P) หรือส่งออกเป็น Excel หรือ PDF</translation>
    </message>
    <message>
        <source>5. Close the day: tick what failed or was cancelled. Accounts then shows what each carrier is owed.</source>
        <translation>5. ปิดงานของวัน โดยเลือกรายการที่ส่งไม่สำเร็จหรือยกเลิก แล้วดูยอดที่ต้องจ่ายผู้ขนส่งแต่ละราย ได้ที่หน้าบัญชี</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>บันทึกสำเนา…</translation>
    </message>
    <message>
        <source>Study tools</source>
        <translation>เครื่องมือวิจัย</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>กู้คืนข้อมูลสำรอง…</translation>
    </message>
    <message>
        <source>Close the project</source>
        <translation>ปิดโปรเจกต์</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>ออกจากโปรแกรม</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>มุมมอง</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>ตามระบบ</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>สว่าง</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>มืด</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>ธีม</translation>
    </message>
    <message>
        <source>Buddhist-era years</source>
        <translation>แสดงปีเป็น พ.ศ.</translation>
    </message>
    <message>
        <source>The download is paused. What has come so far is kept.</source>
        <translation>หยุดดาวน์โหลดชั่วคราว ส่วนที่โหลดแล้วยังเก็บไว้</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>ตกลง</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>โหลดต่อ</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>ค้นหา</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>ความคืบหน้า</translation>
    </message>
    <message>
        <source>How long the search has run.</source>
        <translation>เวลาที่ใช้ค้นหาไปแล้ว</translation>
    </message>
    <message>
        <source>The cost will fall here as Optimise finds better plans.</source>
        <translation>กราฟค่าขนส่ง จะลดลงที่นี่ เมื่อพบแผนที่ดีขึ้น</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} วินาที</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>ค่าที่เหมาะที่สุด</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>ดีที่สุดที่ทราบ</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>ดีที่สุดที่พบ</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>โจทย์</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>อัลกอริทึม</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>ค่าอ้างอิง</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>ประเภท</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>ผลลัพธ์</translation>
    </message>
    <message>
        <source>Averages</source>
        <translation>ค่าเฉลี่ย</translation>
    </message>
    <message>
        <source>Instances solved</source>
        <translation>โจทย์ที่แก้ได้</translation>
    </message>
    <message>
        <source>Paired runs</source>
        <translation>การรันที่จับคู่</translation>
    </message>
    <message>
        <source>Paired instances</source>
        <translation>โจทย์ที่จับคู่</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>เทียบกับ</translation>
    </message>
    <message>
        <source>Cheaper</source>
        <translation>ถูกกว่า</translation>
    </message>
    <message>
        <source>Dearer</source>
        <translation>แพงกว่า</translation>
    </message>
    <message>
        <source>p, two-sided</source>
        <translation>ค่า p สองทาง</translation>
    </message>
    <message>
        <source>Wilcoxon tests</source>
        <translation>การทดสอบวิลคอกซัน</translation>
    </message>
    <message>
        <source>CPU s</source>
        <translation>CPU (วินาที)</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>วินาที</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>ขอบเขตล่าง</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>การรัน</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>วิธีทำซ้ำ</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>วิธีการ</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>คำศัพท์</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>ความหมาย</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>เป็นไปได้</translation>
    </message>
    <message>
        <source>Runs that served every customer. Only these count towards the costs.</source>
        <translation>การรันที่ส่งลูกค้าครบทุกราย ต้นทุนคิดจากการรันเหล่านี้เท่านั้น</translation>
    </message>
    <message>
        <source>The proven optimum, or else the best known cost, or else the best found here.</source>
        <translation>ค่าที่พิสูจน์แล้วว่าเหมาะที่สุด ถ้าไม่มีใช้ต้นทุนดีที่สุดที่ทราบ หรือค่าดีที่สุดที่พบในครั้งนี้</translation>
    </message>
    <message>
        <source>Gap %</source>
        <translation>ส่วนต่าง %</translation>
    </message>
    <message>
        <source>How far the best run is above the reference.</source>
        <translation>การรันที่ดีที่สุดสูงกว่าค่าอ้างอิงเท่าใด</translation>
    </message>
    <message>
        <source>Mean gap %</source>
        <translation>ส่วนต่างเฉลี่ย %</translation>
    </message>
    <message>
        <source>How far the mean run is above the reference.</source>
        <translation>ค่าเฉลี่ยของการรันสูงกว่าค่าอ้างอิงเท่าใด</translation>
    </message>
    <message>
        <source>Heuristic performance: the reference divided by the best run.</source>
        <translation>สมรรถนะของฮิวริสติก: ค่าอ้างอิงหารด้วยผลของการรันที่ดีที่สุด</translation>
    </message>
    <message>
        <source>Relative improvement: how far the best run is below the best run of DE.</source>
        <translation>การปรับปรุงสัมพัทธ์: การรันที่ดีที่สุดต่ำกว่าการรันที่ดีที่สุดของ DE เท่าใด</translation>
    </message>
    <message>
        <source>The mean processor time of a run, over all its threads.</source>
        <translation>เวลาประมวลผลเฉลี่ยต่อการรัน รวมทุกเธรด</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>ดีที่สุด</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>เฉลี่ย</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>แย่ที่สุด</translation>
    </message>
    <message>
        <source>No run found a feasible plan.</source>
        <translation>ไม่มีการรันใดพบแผนที่ทำได้ตามเงื่อนไข</translation>
    </message>
    <message>
        <source>Re-initialised</source>
        <translation>สุ่มใหม่</translation>
    </message>
    <message>
        <source>It is already there.</source>
        <translation>อยู่ตรงนั้นอยู่แล้ว</translation>
    </message>
    <message>
        <source>Move {customer} to {vehicle}</source>
        <translation>ย้าย {customer} ไป {vehicle}</translation>
    </message>
    <message>
        <source>Take {customer} off its truck</source>
        <translation>นำ {customer} ออกจากรถ</translation>
    </message>
    <message>
        <source>Already issued: {routes}</source>
        <translation>ออกแผนไปแล้ว: {routes}</translation>
    </message>
    <message>
        <source>Take {customer} off the trucks</source>
        <translation>เอา {customer} ลงจากรถ</translation>
    </message>
    <message>
        <source>Move {customer} within {vehicle}</source>
        <translation>ย้ายลำดับ {customer} ใน {vehicle}</translation>
    </message>
    <message>
        <source>Keep the plan as it is</source>
        <translation>ใช้แผนเดิมต่อไป</translation>
    </message>
    <message>
        <source>Carry {n} order to {date}</source>
        <translation>ยกใบสั่งซื้อ {n} รายการไปวันที่ {date}</translation>
    </message>
    <message>
        <source>Carry {n} orders to {date}</source>
        <translation>ยกใบสั่งซื้อ {n} รายการไปวันที่ {date}</translation>
    </message>
    <message>
        <source>Cost {change}.</source>
        <translation>ค่าขนส่ง {change}</translation>
    </message>
    <message>
        <source>Same cost.</source>
        <translation>ค่าขนส่งเท่าเดิม</translation>
    </message>
    <message>
        <source>Breaks a rule: {rule}</source>
        <translation>ผิดเงื่อนไข: {rule}</translation>
    </message>
    <message>
        <source>Distance (estimate)</source>
        <translation>ระยะทาง (ประมาณ)</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>ระยะทาง</translation>
    </message>
    <message>
        <source>Straight lines times {detour}, not measured along roads.</source>
        <translation>คิดจากระยะเส้นตรงคูณ {detour} ไม่ได้วัดตามถนน</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>ใช้แผนนี้</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Compare plans for {date}</source>
        <translation>เปรียบเทียบแผนวันที่ {date}</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>แผนใหม่</translation>
    </message>
    <message>
        <source>Working plan</source>
        <translation>แผนที่ใช้อยู่</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>ผลต่าง</translation>
    </message>
    <message>
        <source>There is only one plan. Keep a copy and change it, or try the day without a carrier.</source>
        <translation>มีเพียงแผนเดียว ให้เก็บสำเนาแล้วปรับแผน หรือลองจัดโดยไม่ใช้ผู้ขนส่งบางราย</translation>
    </message>
    <message>
        <source>A revision is shown as it was issued, with the orders and prices of that time.</source>
        <translation>แผนที่ออกแล้วแสดงตามที่ออกไป ด้วยใบสั่งซื้อและราคาในตอนนั้น</translation>
    </message>
    <message>
        <source>The day has changed since one of these was made. Both are costed as it is now.</source>
        <translation>ข้อมูลของวันเปลี่ยนไปหลังจากจัดแผนใดแผนหนึ่ง ทั้งสองแผนจึงคิดค่าขนส่งตามข้อมูลปัจจุบัน</translation>
    </message>
    <message>
        <source>This replaces the working plan, with its hand edits, locks and pins.</source>
        <translation>แผนนี้จะแทนที่แผนซึ่งใช้อยู่ รวมถึงส่วนที่แก้เอง ล็อก และตรึงไว้</translation>
    </message>
    <message>
        <source>Delete “{name}”</source>
        <translation>ลบ “{name}”</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>จำนวนรถ</translation>
    </message>
    <message>
        <source>Mean fill</source>
        <translation>บรรทุกเฉลี่ย</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>ตกค้าง</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>เส้นทาง</translation>
    </message>
    <message>
        <source>Depot: {name}</source>
        <translation>คลัง: {name}</translation>
    </message>
    <message>
        <source>No saving is claimed: on each date, RideDesk's plan leaves out orders that the office's delivers.</source>
        <translation>ยังนับเป็นยอดประหยัดไม่ได้ เพราะทุกวันแผนของ RideDesk มีใบสั่งตกค้างที่แผนของสำนักงานส่งได้</translation>
    </message>
    <message>
        <source>There is no plan of RideDesk's to compare yet. Choose Optimise.</source>
        <translation>ยังไม่มีแผนของ RideDesk ให้เปรียบเทียบ กดจัดเส้นทางก่อน</translation>
    </message>
    <message>
        <source>The orders of these dates name no routes. Import a list that has a Route column.</source>
        <translation>ใบสั่งของวันเหล่านี้ไม่ได้ระบุสายส่ง ให้นำเข้ารายการที่มีคอลัมน์สายส่ง</translation>
    </message>
    <message>
        <source>{n} date is not counted, since it has no plan of RideDesk's that serves all the office's orders.</source>
        <translation>ไม่ได้นับ {n} วัน เพราะยังไม่มีแผนของ RideDesk ที่ส่งครบเท่าแผนของสำนักงาน</translation>
    </message>
    <message>
        <source>{n} dates are not counted, since they have no plan of RideDesk's that serves all the office's orders.</source>
        <translation>ไม่ได้นับ {n} วัน เพราะยังไม่มีแผนของ RideDesk ที่ส่งครบเท่าแผนของสำนักงาน</translation>
    </message>
    <message>
        <source>Truck-days</source>
        <translation>รถ (คัน-วัน)</translation>
    </message>
    <message>
        <source>{n} truck</source>
        <translation>{n} คัน</translation>
    </message>
    <message>
        <source>{n} trucks</source>
        <translation>{n} คัน</translation>
    </message>
    <message>
        <source>The office's plan</source>
        <translation>แผนของสำนักงาน</translation>
    </message>
    <message>
        <source>The changes made so far save {amount}.</source>
        <translation>ที่ปรับไปแล้วประหยัดได้ {amount}</translation>
    </message>
    <message>
        <source>No small change was found that saves money and keeps the rules.</source>
        <translation>ไม่พบจุดปรับเล็ก ๆ ที่ประหยัดได้โดยไม่ผิดเงื่อนไข</translation>
    </message>
    <message>
        <source>Each can be taken alone, and breaks no rule that the office's plan keeps.</source>
        <translation>เลือกใช้ทีละข้อได้ และไม่มีข้อใดทำให้แผนของสำนักงานผิดเงื่อนไขเพิ่ม</translation>
    </message>
    <message>
        <source>Together they save {amount}, which is {share:.0%} of the day's saving.</source>
        <translation>รวมกันประหยัดได้ {amount} คิดเป็น {share:.0%} ของยอดประหยัดของวันนั้น</translation>
    </message>
    <message>
        <source>Together they save {amount}.</source>
        <translation>รวมกันประหยัดได้ {amount}</translation>
    </message>
    <message>
        <source>Saving by carrier</source>
        <translation>ยอดประหยัดแยกตามผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Saving by date</source>
        <translation>ยอดประหยัดแยกตามวัน</translation>
    </message>
    <message>
        <source>Both plans are priced at the project's rates, on the same {count:,} orders. These are not invoices.</source>
        <translation>ทั้งสองแผนคิดตามอัตราค่าขนส่งในโปรเจกต์ จากใบสั่งชุดเดียวกัน {count:,} ใบ ไม่ใช่ยอดเรียกเก็บจริง</translation>
    </message>
    <message>
        <source>A truck counts once on each date that it works.</source>
        <translation>รถหนึ่งคันนับหนึ่งครั้งในแต่ละวันที่วิ่ง</translation>
    </message>
    <message>
        <source>The office's</source>
        <translation>สำนักงาน</translation>
    </message>
    <message>
        <source>RideDesk's</source>
        <translation>RideDesk</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>ประหยัด</translation>
    </message>
    <message>
        <source>Not optimised</source>
        <translation>ยังไม่ได้จัด</translation>
    </message>
    <message>
        <source>has left</source>
        <translation>ออกรถแล้ว</translation>
    </message>
    <message>
        <source>Trip {number}</source>
        <translation>เที่ยวที่ {number}</translation>
    </message>
    <message>
        <source>leaves {time}</source>
        <translation>ออก {time}</translation>
    </message>
    <message>
        <source>Every order is on a truck.
Drag a stop here to take it off.</source>
        <translation>จัดรถครบทุกใบสั่งแล้ว
ลากจุดส่งมาที่นี่เพื่อเอาลงจากรถ</translation>
    </message>
    <message>
        <source>Orders that no truck can serve will be listed here, each with its remedy.</source>
        <translation>ใบสั่งที่ไม่มีรถส่งได้จะแสดงที่นี่ พร้อมวิธีแก้</translation>
    </message>
    <message>
        <source>Idle trucks</source>
        <translation>รถว่าง</translation>
    </message>
    <message>
        <source>{count} idle</source>
        <translation>ว่าง {count} คัน</translation>
    </message>
    <message>
        <source>No truck is idle.</source>
        <translation>ไม่มีรถว่าง</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>ล็อกอยู่</translation>
    </message>
    <message>
        <source>Window {window}</source>
        <translation>เวลารับของ {window}</translation>
    </message>
    <message>
        <source>Unloading {start}–{end}</source>
        <translation>ลงของ {start}–{end}</translation>
    </message>
    <message>
        <source>{delivered} delivered, {failed} failed, {cancelled} cancelled</source>
        <translation>ส่งแล้ว {delivered} ส่งไม่สำเร็จ {failed} ถูกยกเลิก {cancelled}</translation>
    </message>
    <message>
        <source>{outcome} on {date}, moved to {later}</source>
        <translation>{outcome}เมื่อ {date} ย้ายไปวันที่ {later}</translation>
    </message>
    <message>
        <source>Stop {number} of {vehicle}</source>
        <translation>จุดที่ {number} ของ {vehicle}</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>ขึ้นของ</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>ขับรถ</translation>
    </message>
    <message>
        <source>Unloading</source>
        <translation>ลงของ</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>รอ</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>พัก</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>ตารางเวลา</translation>
    </message>
    <message>
        <source>Each truck's day will show here.</source>
        <translation>ตารางเวลาของรถแต่ละคัน จะแสดงที่นี่</translation>
    </message>
    <message>
        <source>Issue plan…</source>
        <translation>ออกแผน…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>พิมพ์…</translation>
    </message>
    <message>
        <source>Export to Excel…</source>
        <translation>ส่งออกเป็น Excel…</translation>
    </message>
    <message>
        <source>Export to PDF…</source>
        <translation>ส่งออกเป็น PDF…</translation>
    </message>
    <message>
        <source>Write carriers' packs…</source>
        <translation>สร้างชุดเอกสารผู้ขนส่ง…</translation>
    </message>
    <message>
        <source>Keep the plan as a numbered revision that later changes leave as it is</source>
        <translation>เก็บแผนเป็นฉบับที่มีเลขกำกับ การแก้ไขภายหลังจะไม่กระทบฉบับนี้</translation>
    </message>
    <message>
        <source>A PDF and a workbook for each carrier, with its own routes and charges</source>
        <translation>ไฟล์ PDF และ Excel ของผู้ขนส่งแต่ละราย มีเฉพาะเส้นทางและค่าจ้างของรายนั้น</translation>
    </message>
    <message>
        <source>Choose what to print</source>
        <translation>เลือกสิ่งที่จะพิมพ์</translation>
    </message>
    <message>
        <source>Issue anyway</source>
        <translation>ยืนยันออกแผน</translation>
    </message>
    <message>
        <source>Nothing has changed since revision {number} was issued.</source>
        <translation>ไม่มีอะไรเปลี่ยนแปลงหลังจากออกแผนฉบับที่ {number}</translation>
    </message>
    <message>
        <source>The routes are as issued. Only prices or contact details have changed.</source>
        <translation>เส้นทางยังเหมือนฉบับที่ออกไว้ เปลี่ยนเฉพาะราคาหรือข้อมูลติดต่อ</translation>
    </message>
    <message>
        <source>{n} order is on no truck.</source>
        <translation>มีใบสั่งซื้อ {n} รายการที่ยังไม่ได้จัดรถ</translation>
    </message>
    <message>
        <source>{n} orders are on no truck.</source>
        <translation>มีใบสั่งซื้อ {n} รายการที่ยังไม่ได้จัดรถ</translation>
    </message>
    <message>
        <source>Issue this plan as revision {number}? Later changes will leave that revision as it is.</source>
        <translation>ออกแผนนี้เป็นฉบับที่ {number} หรือไม่ การแก้ไขภายหลังจะไม่กระทบฉบับนี้</translation>
    </message>
    <message>
        <source>Issue and print…</source>
        <translation>ออกแผนและพิมพ์…</translation>
    </message>
    <message>
        <source>Issue only</source>
        <translation>ออกแผนอย่างเดียว</translation>
    </message>
    <message>
        <source>{date} has no plan to issue.</source>
        <translation>วันที่ {date} ยังไม่มีแผนให้ออก</translation>
    </message>
    <message>
        <source>Issue revision {number}</source>
        <translation>ออกแผนฉบับที่ {number}</translation>
    </message>
    <message>
        <source>Revision {number} is issued.</source>
        <translation>ออกแผนฉบับที่ {number} แล้ว</translation>
    </message>
    <message>
        <source>The plan has changed since revision {number} was issued. Which do you want to export?</source>
        <translation>แผนมีการแก้ไขหลังจากออกฉบับที่ {number} ต้องการส่งออกฉบับใด</translation>
    </message>
    <message>
        <source>The plan as it is now</source>
        <translation>แผนปัจจุบัน</translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation>ยืนยันส่งออก</translation>
    </message>
    <message>
        <source>Export to Excel</source>
        <translation>ส่งออกเป็น Excel</translation>
    </message>
    <message>
        <source>Export to PDF</source>
        <translation>ส่งออกเป็น PDF</translation>
    </message>
    <message>
        <source>Import copied rows…</source>
        <translation>นำเข้าแถวที่คัดลอกไว้…</translation>
    </message>
    <message>
        <source>Save an import template…</source>
        <translation>บันทึกแบบฟอร์มนำเข้า…</translation>
    </message>
    <message>
        <source>Export the day's data…</source>
        <translation>ส่งออกข้อมูลของวัน…</translation>
    </message>
    <message>
        <source>Reading {file}…</source>
        <translation>กำลังอ่าน {file}…</translation>
    </message>
    <message>
        <source>Workbooks and tables</source>
        <translation>สมุดงานและตาราง</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>ทุกไฟล์</translation>
    </message>
    <message>
        <source>Reading the copied rows…</source>
        <translation>กำลังอ่านแถวที่คัดลอกไว้…</translation>
    </message>
    <message>
        <source>Imported {totals}. {effect}</source>
        <translation>นำเข้า {totals} แล้ว {effect}</translation>
    </message>
    <message>
        <source>Save an import template</source>
        <translation>บันทึกแบบฟอร์มนำเข้า</translation>
    </message>
    <message>
        <source>RideDesk template</source>
        <translation>แบบฟอร์ม RideDesk</translation>
    </message>
    <message>
        <source>Export the day's data</source>
        <translation>ส่งออกข้อมูลของวัน</translation>
    </message>
    <message>
        <source>RideDesk data {date}</source>
        <translation>ข้อมูล RideDesk {date}</translation>
    </message>
    <message>
        <source>Write carriers' statements…</source>
        <translation>สร้างใบสรุปยอดของผู้ขนส่ง…</translation>
    </message>
    <message>
        <source>A PDF and a workbook for each carrier, with its own days, trucks and differences</source>
        <translation>PDF และสมุดงานสำหรับผู้ขนส่งแต่ละราย มีเฉพาะวัน รถ และผลต่างของรายนั้น</translation>
    </message>
    <message>
        <source>Accounts to Excel…</source>
        <translation>ส่งออกบัญชีเป็น Excel…</translation>
    </message>
    <message>
        <source>Accounts to PDF…</source>
        <translation>ส่งออกบัญชีเป็น PDF…</translation>
    </message>
    <message>
        <source>Writing {file}…</source>
        <translation>กำลังบันทึก {file}…</translation>
    </message>
    <message>
        <source>Saved {file}</source>
        <translation>บันทึก {file} แล้ว</translation>
    </message>
    <message>
        <source>Folder for the carriers' statements</source>
        <translation>โฟลเดอร์สำหรับใบสรุปยอดของผู้ขนส่ง</translation>
    </message>
    <message>
        <source>{n} carrier's statement is in {folder}</source>
        <translation>ใบสรุปยอดของผู้ขนส่ง {n} รายอยู่ใน {folder}</translation>
    </message>
    <message>
        <source>{n} carriers' statements are in {folder}</source>
        <translation>ใบสรุปยอดของผู้ขนส่ง {n} รายอยู่ใน {folder}</translation>
    </message>
    <message>
        <source>Writing the carriers' statements…</source>
        <translation>กำลังสร้างใบสรุปยอดของผู้ขนส่ง…</translation>
    </message>
    <message>
        <source>This plan has no routes, so no carrier has a pack.</source>
        <translation>แผนนี้ไม่มีเส้นทาง จึงไม่มีชุดเอกสารผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Folder for the carriers' packs</source>
        <translation>โฟลเดอร์สำหรับชุดเอกสารผู้ขนส่ง</translation>
    </message>
    <message>
        <source>{n} carrier's pack is in {folder}</source>
        <translation>ชุดเอกสารของผู้ขนส่ง {n} รายอยู่ใน {folder}</translation>
    </message>
    <message>
        <source>{n} carriers' packs are in {folder}</source>
        <translation>ชุดเอกสารของผู้ขนส่ง {n} รายอยู่ใน {folder}</translation>
    </message>
    <message>
        <source>Writing the carriers' packs…</source>
        <translation>กำลังสร้างชุดเอกสารผู้ขนส่ง…</translation>
    </message>
    <message>
        <source>Only routes that differ from</source>
        <translation>เฉพาะเส้นทางที่ต่างจาก</translation>
    </message>
    <message>
        <source>Route sheets for drivers</source>
        <translation>ใบงานขนส่งสำหรับคนขับ</translation>
    </message>
    <message>
        <source>Loading sheets for depots</source>
        <translation>ใบจัดของขึ้นรถสำหรับคลัง</translation>
    </message>
    <message>
        <source>Statements for carriers (with prices)</source>
        <translation>ใบสรุปค่าจ้างสำหรับผู้ขนส่ง (มีราคา)</translation>
    </message>
    <message>
        <source>Summary (with prices)</source>
        <translation>สรุปแผน (มีราคา)</translation>
    </message>
    <message>
        <source>With a map and QR codes</source>
        <translation>มีแผนที่และคิวอาร์โค้ด</translation>
    </message>
    <message>
        <source>Long form, with each order apart</source>
        <translation>แบบยาว แยกรายใบสั่ง</translation>
    </message>
    <message>
        <source>With each truck's order of loading</source>
        <translation>มีลำดับขึ้นของของรถแต่ละคัน</translation>
    </message>
    <message>
        <source>Version of the plan</source>
        <translation>ฉบับของแผน</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>เอกสารที่จะพิมพ์</translation>
    </message>
    <message>
        <source>Extra columns on the sheets</source>
        <translation>คอลัมน์เพิ่มเติมในใบงาน</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>ขนาดกระดาษ</translation>
    </message>
    <message>
        <source>All carriers</source>
        <translation>ผู้ขนส่งทุกราย</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>ตัวอย่างก่อนพิมพ์</translation>
    </message>
    <message>
        <source>Issue this plan</source>
        <translation>ออกแผนนี้</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>บันทึกเป็น PDF…</translation>
    </message>
    <message>
        <source>Print the plan for {date}</source>
        <translation>พิมพ์แผนวันที่ {date}</translation>
    </message>
    <message>
        <source>To collect</source>
        <translation>ต้องเก็บ</translation>
    </message>
    <message>
        <source>Brought back</source>
        <translation>นำส่งจริง</translation>
    </message>
    <message>
        <source>Customers who paid otherwise</source>
        <translation>ลูกค้าที่จ่ายไม่ตรงยอด</translation>
    </message>
    <message>
        <source>Carried on</source>
        <translation>ยกไปส่งต่อ</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>ของตีกลับ</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>ยอดยกมา</translation>
    </message>
    <message>
        <source>Before these dates</source>
        <translation>ก่อนช่วงนี้</translation>
    </message>
    <message>
        <source>Went out</source>
        <translation>ส่งออก</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>คงค้าง</translation>
    </message>
    <message>
        <source>Customer or carrier</source>
        <translation>ลูกค้าหรือผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>ภาชนะ</translation>
    </message>
    <message>
        <source>Only closed dates count. A carrier holds what its drivers did not hand in at the depot.</source>
        <translation>นับเฉพาะวันที่ปิดงานแล้ว ยอดของผู้ขนส่งคือส่วนที่คนขับยังไม่ส่งคืนคลัง</translation>
    </message>
    <message>
        <source>Trays</source>
        <translation>แผงและภาชนะ</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>ตั้งแต่วันที่</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>ถึงวันที่</translation>
    </message>
    <message>
        <source>Customers to place</source>
        <translation>ลูกค้าที่รอปักหมุด</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>ข้าม</translation>
    </message>
    <message>
        <source>Save and go to the next</source>
        <translation>บันทึกแล้วไปรายถัดไป</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>With orders on this date: {on_date:,}. Without: {others:,}.</source>
        <translation>รอปักหมุด: มีใบสั่งวันนี้ {on_date:,} ราย และรายอื่น {others:,} ราย</translation>
    </message>
    <message>
        <source>Follow {n} short link on the internet</source>
        <translation>เปิดลิงก์ย่อ {n} ลิงก์ ทางอินเทอร์เน็ต</translation>
    </message>
    <message>
        <source>Follow {n} short links on the internet</source>
        <translation>เปิดลิงก์ย่อ {n} ลิงก์ ทางอินเทอร์เน็ต</translation>
    </message>
    <message>
        <source>Every customer has an exact place.</source>
        <translation>ลูกค้าทุกรายมีตำแหน่งที่แน่นอนแล้ว</translation>
    </message>
    <message>
        <source>The pin was set for the earlier address: {address}. Move it, or save it where it is.</source>
        <translation>หมุดนี้ปักไว้สำหรับที่อยู่เดิม: {address} ให้ย้ายหมุด หรือบันทึกไว้ที่เดิม</translation>
    </message>
    <message>
        <source>{name} is saved.</source>
        <translation>บันทึก {name} แล้ว</translation>
    </message>
    <message>
        <source>Following the links…</source>
        <translation>กำลังเปิดลิงก์…</translation>
    </message>
    <message>
        <source>Follow short links</source>
        <translation>เปิดลิงก์ย่อ</translation>
    </message>
    <message>
        <source>{n} customer is placed.</source>
        <translation>ปักหมุดลูกค้าแล้ว {n} ราย</translation>
    </message>
    <message>
        <source>{n} customers are placed.</source>
        <translation>ปักหมุดลูกค้าแล้ว {n} ราย</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>จำนวนวัน</translation>
    </message>
    <message>
        <source>Preparing the pages…</source>
        <translation>กำลังจัดหน้า…</translation>
    </message>
    <message>
        <source>No route differs.</source>
        <translation>ไม่มีเส้นทางที่เปลี่ยนแปลง</translation>
    </message>
    <message>
        <source>Nothing to print with these choices.</source>
        <translation>ไม่มีเอกสารให้พิมพ์ตามที่เลือก</translation>
    </message>
    <message>
        <source>{n} page</source>
        <translation>{n} หน้า</translation>
    </message>
    <message>
        <source>{n} pages</source>
        <translation>{n} หน้า</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>ยืนยันพิมพ์</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>กำลังพิมพ์…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>ส่งไปยังเครื่องพิมพ์แล้ว</translation>
    </message>
    <message>
        <source>The pages could not be printed. Check the printer.</source>
        <translation>พิมพ์ไม่สำเร็จ โปรดตรวจสอบเครื่องพิมพ์</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>เอกสาร PDF</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>สมุดงาน Excel</translation>
    </message>
    <message>
        <source>Replace the files that are already there?</source>
        <translation>ต้องการเขียนทับไฟล์ที่มีอยู่แล้วหรือไม่</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>เขียนทับ</translation>
    </message>
    <message>
        <source>There are no pages in that range.</source>
        <translation>ไม่มีหน้าในช่วงที่เลือก</translation>
    </message>
    <message>
        <source>North</source>
        <translation>ทิศเหนือ</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>สินค้า</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>เงินสด</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>รับกลับ</translation>
    </message>
    <message>
        <source>Tel. {phone}</source>
        <translation>โทร. {phone}</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <translation>หมายเหตุ: {note}</translation>
    </message>
    <message>
        <source>{name} (restored)</source>
        <translation>{name} (กู้คืน)</translation>
    </message>
    <message>
        <source>The folder {folder} could not be made.</source>
        <translation>สร้างโฟลเดอร์ {folder} ไม่ได้</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>ตัวอย่าง</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>เปิดโปรเจกต์</translation>
    </message>
    <message>
        <source>{file} is too long a name. Choose a shorter one.</source>
        <translation>ชื่อ {file} ยาวเกินไป โปรดตั้งชื่อให้สั้นลง</translation>
    </message>
    <message>
        <source>{file} is the project that is open. Choose another name.</source>
        <translation>{file} คือโปรเจกต์ที่เปิดอยู่ โปรดใช้ชื่ออื่น</translation>
    </message>
    <message>
        <source>{file} already exists.</source>
        <translation>มี {file} อยู่แล้ว</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>เขียนทับ</translation>
    </message>
    <message>
        <source>RideDesk projects</source>
        <translation>โปรเจกต์ RideDesk</translation>
    </message>
    <message>
        <source>My deliveries</source>
        <translation>งานจัดส่งของฉัน</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>สร้างโปรเจกต์ใหม่</translation>
    </message>
    <message>
        <source>Name the new project</source>
        <translation>ตั้งชื่อโปรเจกต์ใหม่</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>บันทึกสำเนา</translation>
    </message>
    <message>
        <source>A copy is saved as {file}.</source>
        <translation>บันทึกสำเนาเป็น {file} แล้ว</translation>
    </message>
    <message>
        <source>This PC has no backup of {file} yet.</source>
        <translation>เครื่องนี้ยังไม่มีข้อมูลสำรองของ {file}</translation>
    </message>
    <message>
        <source>Restored the backup of {date} {time}.</source>
        <translation>กู้คืนข้อมูลสำรองของวันที่ {date} เวลา {time} แล้ว</translation>
    </message>
    <message>
        <source>Project settings</source>
        <translation>ตั้งค่าโปรเจกต์</translation>
    </message>
    <message>
        <source>Time limit, in seconds</source>
        <translation>จำกัดเวลา (วินาที)</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>จำนวนรอบ</translation>
    </message>
    <message>
        <source>Processor cores</source>
        <translation>จำนวนคอร์ซีพียู</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>ค่าเริ่มต้นการสุ่ม</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>ขนาดประชากร</translation>
    </message>
    <message>
        <source>Scale factor (F)</source>
        <translation>ตัวคูณสเกล (F)</translation>
    </message>
    <message>
        <source>Crossover rate (CR)</source>
        <translation>อัตราครอสโอเวอร์ (CR)</translation>
    </message>
    <message>
        <source>Generations with no gain before re-initialising</source>
        <translation>จำนวนรอบที่ไม่ดีขึ้นก่อนสุ่มใหม่</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>เร็ว</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>ปกติ</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>ละเอียด</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>บันทึก</translation>
    </message>
    <message>
        <source>Depot and trucks</source>
        <translation>คลังและรถ</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>ไว้ทีหลัง</translation>
    </message>
    <message>
        <source>Main depot</source>
        <translation>คลังหลัก</translation>
    </message>
    <message>
        <source>Add another depot</source>
        <translation>เพิ่มอีกคลัง</translation>
    </message>
    <message>
        <source>You are asked this once. It can all be changed later, on the Depots and Fleet pages.</source>
        <translation>ถามเพียงครั้งเดียว แก้ไขภายหลังได้ทั้งหมด ที่หน้าคลังและหน้ารถ</translation>
    </message>
    <message>
        <source>Where do the trucks load?</source>
        <translation>รถขึ้นของที่ไหน</translation>
    </message>
    <message>
        <source>What is that depot called?</source>
        <translation>คลังนี้ชื่ออะไร</translation>
    </message>
    <message>
        <source>When can loading start?</source>
        <translation>เริ่มขึ้นของได้กี่โมง</translation>
    </message>
    <message>
        <source>Which trucks can you hire at each depot?</source>
        <translation>แต่ละคลังจ้างรถแบบไหนได้บ้าง</translation>
    </message>
    <message>
        <source>Which trucks can you hire?</source>
        <translation>จ้างรถแบบไหนได้บ้าง</translation>
    </message>
    <message>
        <source>Give each depot a name of its own.</source>
        <translation>ตั้งชื่อคลังแต่ละแห่งไม่ให้ซ้ำกัน</translation>
    </message>
    <message>
        <source>Some orders need a truck with: {needs}. Under Has, say which trucks have that.</source>
        <translation>ใบสั่งบางรายการต้องใช้รถที่มี {needs} โปรดกรอกในช่อง อุปกรณ์ ของรถที่มีสิ่งนั้น</translation>
    </message>
    <message>
        <source>These figures are examples, with prices in baht for a day's hire. Put in your carriers' own.</source>
        <translation>ตัวเลขเหล่านี้เป็นเพียงตัวอย่าง ค่าจ้างเป็นบาทสำหรับการจ้างหนึ่งวัน โปรดแก้เป็นตัวเลขจริงของผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Depot {number}</source>
        <translation>คลัง {number}</translation>
    </message>
    <message>
        <source>Say where the depot is: type its address, or click it on the map.</source>
        <translation>โปรดระบุที่ตั้งคลัง โดยพิมพ์ที่อยู่ หรือคลิกบนแผนที่</translation>
    </message>
    <message>
        <source>Show streets from the internet</source>
        <translation>แสดงถนนจากอินเทอร์เน็ต</translation>
    </message>
    <message>
        <source>Address of the tiles</source>
        <translation>ที่อยู่ของภาพแผนที่</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>เครดิต</translation>
    </message>
    <message>
        <source>The provider learns which part of the map you look at, and nothing of your orders. What you have seen is kept on this PC. OpenStreetMap's own server is for light use only. With a map file under Distances, streets are drawn with no internet.</source>
        <translation>ผู้ให้บริการจะทราบเพียงว่า คุณดูแผนที่บริเวณใด และไม่ได้รับข้อมูลใบสั่ง ภาพที่ดูแล้วจะเก็บไว้ในเครื่องนี้ เซิร์ฟเวอร์ของ OpenStreetMap เอง ใช้ได้เฉพาะงานเบา หากเลือกไฟล์แผนที่ในหน้า ระยะทาง จะแสดงถนนได้ โดยไม่ต้องใช้อินเทอร์เน็ต</translation>
    </message>
    <message>
        <source>Advanced settings</source>
        <translation>การตั้งค่าขั้นสูง</translation>
    </message>
    <message>
        <source>A time limit or a number of generations replaces Quick, Normal and Thorough.</source>
        <translation>ถ้ากำหนดเวลาหรือจำนวนรอบ จะใช้ค่านั้นแทนตัวเลือก เร็ว ปกติ และละเอียด</translation>
    </message>
    <message>
        <source>Plan with the default engine. The other algorithms are for studying the paper.</source>
        <translation>ใช้ระบบจัดเส้นทางหลักในการจัดแผน อัลกอริทึมอื่นมีไว้เพื่อศึกษาบทความ</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>คืนค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>อัตโนมัติ</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>บริษัท</translation>
    </message>
    <message>
        <source>Printed at the top of every sheet.</source>
        <translation>พิมพ์ไว้ที่หัวเอกสารทุกใบ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>สกุลเงิน</translation>
    </message>
    <message>
        <source>Shown beside costs. Changing it converts nothing.</source>
        <translation>แสดงคู่กับจำนวนเงิน การเปลี่ยนสกุลไม่ได้แปลงค่าเงิน</translation>
    </message>
    <message>
        <source>Detour factor</source>
        <translation>ตัวคูณระยะทางอ้อม</translation>
    </message>
    <message>
        <source>Road distance is taken as the straight line times this.</source>
        <translation>ระยะทางถนนคิดจากระยะเส้นตรงคูณด้วยค่านี้</translation>
    </message>
    <message>
        <source>Slow in towns, faster on the open road</source>
        <translation>ช้าในเมือง เร็วขึ้นนอกเมือง</translation>
    </message>
    <message>
        <source>Average speed (km/h)</source>
        <translation>ความเร็วเฉลี่ย (กม./ชม.)</translation>
    </message>
    <message>
        <source>Factor on time</source>
        <translation>ตัวคูณเวลา</translation>
    </message>
    <message>
        <source>Remove all</source>
        <translation>ลบทั้งหมด</translation>
    </message>
    <message>
        <source>1.2 makes every leg 20% longer.</source>
        <translation>1.2 คือทุกช่วงทางใช้เวลานานขึ้น 20%</translation>
    </message>
    <message>
        <source>The roads' own speeds, with no traffic</source>
        <translation>ใช้ความเร็วของถนน โดยไม่คิดรถติด</translation>
    </message>
    <message>
        <source>One speed everywhere (km/h)</source>
        <translation>ความเร็วเดียวทุกที่ (กม./ชม.)</translation>
    </message>
    <message>
        <source>No traffic. Where your table has no minutes (km/h)</source>
        <translation>ไม่คิดรถติด ความเร็วเมื่อตารางของคุณไม่มีเวลา (กม./ชม.)</translation>
    </message>
    <message>
        <source>RideDesk learns from the minutes that your trucks really took. Import a table with the columns From, To and Minutes, and km if you have it, or enter arrival times when you close a day.</source>
        <translation>RideDesk เรียนรู้จากเวลาที่รถของคุณวิ่งจริง ให้นำเข้าตารางที่มีคอลัมน์ จาก ถึง นาที และ กม. (ถ้ามี) หรือกรอกเวลาที่รถไปถึงตอนปิดงานของวัน</translation>
    </message>
    <message>
        <source>Remove the driven legs</source>
        <translation>ลบช่วงทางที่วิ่งจริง</translation>
    </message>
    <message>
        <source>Unloading time (min)</source>
        <translation>เวลาลงของ (นาที)</translation>
    </message>
    <message>
        <source>For an order and a customer that give none.</source>
        <translation>ใช้เมื่อใบสั่งและลูกค้าไม่ได้ระบุไว้</translation>
    </message>
    <message>
        <source>Shops receive</source>
        <translation>เวลารับของของร้าน</translation>
    </message>
    <message>
        <source>For a shop that has no hours of its own. Empty: at any time.</source>
        <translation>ใช้กับร้านที่ไม่ได้ระบุเวลา ถ้าเว้นว่าง ส่งได้ทุกเวลา</translation>
    </message>
    <message>
        <source>Margin (min)</source>
        <translation>เวลาเผื่อ (นาที)</translation>
    </message>
    <message>
        <source>Stops are planned this long before their Until time.</source>
        <translation>วางแผนให้ถึงจุดส่ง ก่อนเวลาส่งภายในเท่านี้</translation>
    </message>
    <message>
        <source>Worth of an hour</source>
        <translation>มูลค่าของหนึ่งชั่วโมง</translation>
    </message>
    <message>
        <source>A plan may cost this much more to save a truck an hour. Try 30 against long waits.</source>
        <translation>ยอมให้แผนแพงขึ้นเท่านี้ เพื่อลดเวลารถหนึ่งชั่วโมง ลองใส่ 30 ถ้ารถรอนาน</translation>
    </message>
    <message>
        <source>Saving to part orders</source>
        <translation>แยกใบสั่งเมื่อประหยัดได้</translation>
    </message>
    <message>
        <source>A customer's orders share a stop, unless parting them saves this much.</source>
        <translation>ใบสั่งของลูกค้ารายเดียวกันจะส่งพร้อมกัน เว้นแต่แยกแล้วประหยัดได้ถึงจำนวนนี้</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>ลองใช้ข้อมูลตัวอย่าง</translation>
    </message>
    <message>
        <source>An invented egg distributor: 500 orders, 6 depots.</source>
        <translation>ผู้จำหน่ายไข่สมมติ: ใบสั่งซื้อ 500 รายการ คลัง 6 แห่ง</translation>
    </message>
    <message>
        <source>Make a project from your own order list.</source>
        <translation>สร้างโปรเจกต์จากรายการใบสั่งของคุณ</translation>
    </message>
    <message>
        <source>Start empty, and enter your depots and fleet.</source>
        <translation>เริ่มจากโปรเจกต์ว่าง แล้วกรอกคลังและรถ</translation>
    </message>
    <message>
        <source>Carry on with a .ridedesk file.</source>
        <translation>ทำงานต่อจากไฟล์ .ridedesk</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>เริ่มต้น</translation>
    </message>
    <message>
        <source>Projects that you open will be listed here. You can also drop a file on this window.</source>
        <translation>โปรเจกต์ที่เคยเปิดจะแสดงที่นี่ หรือจะลากไฟล์มาวางบนหน้าต่างนี้ก็ได้</translation>
    </message>
    <message>
        <source>Import the orders, optimise, and print a route sheet for every driver.</source>
        <translation>นำเข้าใบสั่ง จัดเส้นทาง แล้วพิมพ์ใบงานให้คนขับทุกคน</translation>
    </message>
    <message>
        <source>Unavailable vehicles</source>
        <translation>รถที่งดวิ่ง</translation>
    </message>
    <message>
        <source>Tick the vehicles that cannot be used on {date}. Other dates are not affected.</source>
        <translation>เลือกรถที่ใช้ไม่ได้ในวันที่ {date} โดยไม่มีผลกับวันอื่น</translation>
    </message>
    <message>
        <source>A truck that has left keeps the stops that it has made by now, going by its sheet.</source>
        <translation>รถที่ออกไปแล้ว จะยังคงมีจุดส่ง ที่ส่งแล้วตามเวลาในใบงาน</translation>
    </message>
    <message>
        <source>Moved to {date}.</source>
        <translation>ย้ายไปวันที่ {date} แล้ว</translation>
    </message>
    <message>
        <source>What you change here is set in every selected row.</source>
        <translation>ค่าที่แก้ที่นี่จะใช้กับทุกแถวที่เลือก</translation>
    </message>
    <message>
        <source>Place on map…</source>
        <translation>ระบุบนแผนที่…</translation>
    </message>
    <message>
        <source>(differs between rows)</source>
        <translation>(แต่ละแถวไม่เหมือนกัน)</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>ยอดสั่ง</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>ไม่จำกัด</translation>
    </message>
    <message>
        <source>Change the stock</source>
        <translation>แก้สต็อก</translation>
    </message>
    <message>
        <source>hh:mm</source>
        <translation>ชช:นน</translation>
    </message>
    <message>
        <source>required</source>
        <translation>ต้องกรอก</translation>
    </message>
    <message>
        <source>new row</source>
        <translation>แถวใหม่</translation>
    </message>
    <message>
        <source>From the customer book. Type here to change it for this order only.</source>
        <translation>ค่านี้มาจากทะเบียนลูกค้า พิมพ์ที่นี่เพื่อเปลี่ยนเฉพาะใบสั่งนี้</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>แก้ไข…</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>ลบแถว</translation>
    </message>
    <message>
        <source>Unavailable vehicles…</source>
        <translation>รถที่งดวิ่ง…</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>คอลัมน์</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>ตัด</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>วาง</translation>
    </message>
    <message>
        <source>{n} line is outside the dates shown.</source>
        <translation>มี {n} รายการอยู่นอกช่วงวันที่ที่แสดง</translation>
    </message>
    <message>
        <source>{n} lines are outside the dates shown.</source>
        <translation>มี {n} รายการอยู่นอกช่วงวันที่ที่แสดง</translation>
    </message>
    <message>
        <source>There are {pasted} amounts, but only {rows} rows from this one down. Nothing was pasted.</source>
        <translation>มี {pasted} ยอด แต่ตั้งแต่แถวนี้ลงไปมีเพียง {rows} แถว จึงไม่ได้วางข้อมูล</translation>
    </message>
    <message>
        <source>Type or paste what was billed: amounts, or dates and amounts.</source>
        <translation>พิมพ์หรือวางยอดที่เรียกเก็บ: เฉพาะยอดเงิน หรือวันที่กับยอดเงิน</translation>
    </message>
    <message>
        <source>Enter what {carrier} billed</source>
        <translation>บันทึกยอดที่ {carrier} เรียกเก็บ</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>เติมลง</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>ล้างเซลล์</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>นำเข้า…</translation>
    </message>
    <message>
        <source>Grey italics come from the customer book or from Products.</source>
        <translation>ตัวเอียงสีเทามาจากทะเบียนลูกค้าหรือหน้าสินค้า</translation>
    </message>
    <message>
        <source>{count} more hidden by the search</source>
        <translation>การค้นหาซ่อนไว้อีก {count} แถว</translation>
    </message>
    <message>
        <source>{count} rows selected</source>
        <translation>เลือก {count} แถว</translation>
    </message>
    <message>
        <source>Sum: {total}</source>
        <translation>ผลรวม: {total}</translation>
    </message>
    <message>
        <source>Edit {what}</source>
        <translation>แก้ไข {what}</translation>
    </message>
    <message>
        <source>{n} row in {table}</source>
        <translation>{n} แถวในตาราง{table}</translation>
    </message>
    <message>
        <source>{n} rows in {table}</source>
        <translation>{n} แถวในตาราง{table}</translation>
    </message>
    <message>
        <source>Delete {what}</source>
        <translation>ลบ {what}</translation>
    </message>
    <message>
        <source>Deleted. Undo (Ctrl+Z) brings it back.</source>
        <translation>ลบแล้ว กดเลิกทำ (Ctrl+Z) เพื่อเรียกคืน</translation>
    </message>
    <message>
        <source>Place {what}</source>
        <translation>ระบุตำแหน่ง {what}</translation>
    </message>
    <message>
        <source>{date} is closed, so its orders are left as they are.</source>
        <translation>{date} ปิดวันแล้ว จึงไม่แก้ไขใบสั่งของวันนั้น</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>ไม่นำเข้า</translation>
    </message>
    <message>
        <source>The plan for {date} is already issued, and this import changes its orders.</source>
        <translation>แผนของ {date} ออกใบงานแล้ว และการนำเข้านี้จะเปลี่ยนใบสั่งของวันนั้น</translation>
    </message>
    <message>
        <source>Change the orders of {date}</source>
        <translation>แก้ไขใบสั่งของ {date}</translation>
    </message>
    <message>
        <source>Which date are these orders for?</source>
        <translation>ใบสั่งเหล่านี้ส่งวันใด</translation>
    </message>
    <message>
        <source>Put them on {date}</source>
        <translation>ใส่ในวันที่ {date}</translation>
    </message>
    <message>
        <source>The title says {stated}, but the orders are put on {date}.</source>
        <translation>หัวเรื่องระบุ {stated} แต่ใบสั่งถูกใส่ในวันที่ {date}</translation>
    </message>
    <message>
        <source>The date in the title, {stated}, is taken as the day of delivery.</source>
        <translation>ถือว่าวันที่ในหัวเรื่อง {stated} เป็นวันส่ง</translation>
    </message>
    <message>
        <source>The list is for {date}, but {showing} is showing.</source>
        <translation>รายการนี้เป็นของ {date} แต่กำลังแสดง {showing}</translation>
    </message>
    <message>
        <source>Always use the list's date</source>
        <translation>ใช้วันที่ในรายการเสมอ</translation>
    </message>
    <message>
        <source>The last date, {last}, is before the order's date, and is not used.</source>
        <translation>วันสุดท้าย {last} อยู่ก่อนวันที่ส่งของใบสั่ง จึงไม่ได้ใช้</translation>
    </message>
    <message>
        <source>The pasted orders have another date.</source>
        <translation>ใบสั่งที่วางเป็นของวันอื่น</translation>
    </message>
    <message>
        <source>Keep their dates</source>
        <translation>ใช้วันที่เดิม</translation>
    </message>
    <message>
        <source>No location yet. Type it in, or choose Place on map.</source>
        <translation>ยังไม่มีพิกัด กรอกเอง หรือเลือก “ระบุบนแผนที่”</translation>
    </message>
    <message>
        <source>Rough: the middle of the address's subdistrict. Choose Place on map to mend it.</source>
        <translation>ตำแหน่งโดยประมาณ คือจุดกลางของตำบลตามที่อยู่ แก้ได้โดยเลือก ระบุบนแผนที่</translation>
    </message>
    <message>
        <source>Rough: the middle of the address's district. Choose Place on map to mend it.</source>
        <translation>ตำแหน่งโดยประมาณ คือจุดกลางของอำเภอตามที่อยู่ แก้ได้โดยเลือก ระบุบนแผนที่</translation>
    </message>
    <message>
        <source>The address has changed, but the place has not. If it has moved, choose Place on map.</source>
        <translation>ที่อยู่เปลี่ยนแล้ว แต่ตำแหน่งยังเป็นที่เดิม ถ้าย้ายที่ ให้เลือก ระบุบนแผนที่</translation>
    </message>
    <message>
        <source>{count} placed roughly</source>
        <translation>ตำแหน่งโดยประมาณ {count} รายการ</translation>
    </message>
    <message>
        <source>Add order</source>
        <translation>เพิ่มใบสั่ง</translation>
    </message>
    <message>
        <source>No orders for this date</source>
        <translation>วันที่เลือกยังไม่มีใบสั่ง</translation>
    </message>
    <message>
        <source>Import the sales office's order list, drop it on this window, or type in the row above.</source>
        <translation>นำเข้ารายการใบสั่งจากฝ่ายขาย ลากไฟล์มาวางบนหน้าต่างนี้ หรือพิมพ์ในแถวด้านบน</translation>
    </message>
    <message>
        <source>From a standing order. The shop's own order will replace it.</source>
        <translation>มาจากใบสั่งประจำ ถ้าร้านสั่งมาเองจะใช้ใบสั่งนั้นแทน</translation>
    </message>
    <message>
        <source>This is not the customer's address, but the order goes to the customer's place.</source>
        <translation>ที่อยู่นี้ไม่ตรงกับที่อยู่ของลูกค้า แต่ใบสั่งนี้จะส่งไปยังตำแหน่งของลูกค้า</translation>
    </message>
    <message>
        <source>(from {date})</source>
        <translation>(จาก {date})</translation>
    </message>
    <message>
        <source>From Products. Type here to change it for this order only.</source>
        <translation>มาจากหน้าสินค้า พิมพ์ที่นี่เพื่อเปลี่ยนเฉพาะใบสั่งนี้</translation>
    </message>
    <message>
        <source>No customer has the code {code}. For a new customer, type the name too.</source>
        <translation>ไม่มีลูกค้ารหัส {code} ถ้าเป็นลูกค้าใหม่ ให้พิมพ์ชื่อด้วย</translation>
    </message>
    <message>
        <source>The plan for {date} is issued, and its sheets may be with the drivers. Delete these orders?</source>
        <translation>วันที่ {date} ออกแผนแล้ว และใบงานอาจอยู่กับคนขับแล้ว จะลบใบสั่งเหล่านี้หรือไม่</translation>
    </message>
    <message>
        <source>Delete them</source>
        <translation>ลบใบสั่ง</translation>
    </message>
    <message>
        <source>The quantity has changed, but the weight that was given has not. Check it, or clear it.</source>
        <translation>จำนวนเปลี่ยนแล้ว แต่น้ำหนักที่ระบุไว้ยังเท่าเดิม โปรดตรวจสอบ หรือล้างน้ำหนัก</translation>
    </message>
    <message>
        <source>{weight} kg</source>
        <translation>{weight} กก.</translation>
    </message>
    <message>
        <source>The plan for {date} is issued, and its sheets may be with the drivers. Change its orders?</source>
        <translation>วันที่ {date} ออกแผนแล้ว และใบงานอาจอยู่กับคนขับแล้ว จะแก้ไขใบสั่งของวันดังกล่าวหรือไม่</translation>
    </message>
    <message>
        <source>Change them</source>
        <translation>แก้ไขใบสั่ง</translation>
    </message>
    <message>
        <source>{date} is closed. Reopen it to change its orders?</source>
        <translation>วันที่ {date} ปิดงานแล้ว จะเปิดงานอีกครั้งเพื่อแก้ไขใบสั่งหรือไม่</translation>
    </message>
    <message>
        <source>Reopen it</source>
        <translation>เปิดงานอีกครั้ง</translation>
    </message>
    <message>
        <source>{date}: the delivery failed.</source>
        <translation>{date}: ส่งไม่สำเร็จ</translation>
    </message>
    <message>
        <source>Ordered for {date}.</source>
        <translation>สั่งไว้สำหรับวันที่ {date}</translation>
    </message>
    <message>
        <source>{date}: it was not sent.</source>
        <translation>{date}: ไม่ได้ส่ง</translation>
    </message>
    <message>
        <source>Add product</source>
        <translation>เพิ่มสินค้า</translation>
    </message>
    <message>
        <source>No products yet</source>
        <translation>ยังไม่มีสินค้า</translation>
    </message>
    <message>
        <source>Give the weight of one tray or crate, and an order needs only the product and how many.</source>
        <translation>กรอกน้ำหนักต่อแผงหรือต่อลังไว้ที่นี่ แล้วใบสั่งจะใช้เพียงชื่อสินค้ากับจำนวน</translation>
    </message>
    <message>
        <source>{count} with no location</source>
        <translation>ไม่มีพิกัด {count} รายการ</translation>
    </message>
    <message>
        <source>A day can hold {limit} orders at most.</source>
        <translation>หนึ่งวันมีใบสั่งได้ไม่เกิน {limit} ใบ</translation>
    </message>
    <message>
        <source>Add customer</source>
        <translation>เพิ่มลูกค้า</translation>
    </message>
    <message>
        <source>The customer book is empty</source>
        <translation>ทะเบียนลูกค้ายังว่างอยู่</translation>
    </message>
    <message>
        <source>Keep each customer's location and delivery hours here, and an order needs only the name.</source>
        <translation>เก็บพิกัดและเวลารับของของลูกค้าไว้ที่นี่ แล้วในใบสั่งระบุแค่ชื่อก็พอ</translation>
    </message>
    <message>
        <source>{n} customer</source>
        <translation>ลูกค้า {n} ราย</translation>
    </message>
    <message>
        <source>{n} customers</source>
        <translation>ลูกค้า {n} ราย</translation>
    </message>
    <message>
        <source>Another customer already has the code {code}.</source>
        <translation>ลูกค้ารายอื่นใช้รหัส {code} อยู่แล้ว</translation>
    </message>
    <message>
        <source>The product {name} is already listed.</source>
        <translation>มีสินค้า {name} อยู่แล้ว</translation>
    </message>
    <message>
        <source>Add depot</source>
        <translation>เพิ่มคลัง</translation>
    </message>
    <message>
        <source>No depots yet</source>
        <translation>ยังไม่มีคลัง</translation>
    </message>
    <message>
        <source>Add each place where trucks load. Then list its vehicles on the Fleet page.</source>
        <translation>เพิ่มทุกแห่งที่รถขึ้นของ แล้วเพิ่มรถของแต่ละคลังในหน้า “รถ”</translation>
    </message>
    <message>
        <source>{n} depot</source>
        <translation>คลัง {n} แห่ง</translation>
    </message>
    <message>
        <source>{n} depots</source>
        <translation>คลัง {n} แห่ง</translation>
    </message>
    <message>
        <source>Add vehicles</source>
        <translation>เพิ่มรถ</translation>
    </message>
    <message>
        <source>No vehicles yet</source>
        <translation>ยังไม่มีรถ</translation>
    </message>
    <message>
        <source>Add the depots first. Then add one row for each type of truck at each depot.</source>
        <translation>เพิ่มคลังก่อน แล้วเพิ่มรถประเภทละหนึ่งแถวสำหรับแต่ละคลัง</translation>
    </message>
    <message>
        <source>{n} vehicle</source>
        <translation>รถ {n} คัน</translation>
    </message>
    <message>
        <source>{n} vehicles</source>
        <translation>รถ {n} คัน</translation>
    </message>
    <message>
        <source>The place was set for an earlier address: {address}. Check it under Customers to place.</source>
        <translation>ตำแหน่งนี้ระบุไว้สำหรับที่อยู่เดิม คือ {address} โปรดตรวจที่ ลูกค้าที่รอปักหมุด</translation>
    </message>
    <message>
        <source>Give the Latitude and Longitude, or an address with its district and province.</source>
        <translation>โปรดกรอกละติจูดและลองจิจูด หรือที่อยู่ที่มีอำเภอและจังหวัด</translation>
    </message>
    <message>
        <source>{count} unavailable on {date}</source>
        <translation>งดวิ่ง {count} คันในวันที่ {date}</translation>
    </message>
    <message>
        <source>Add carrier</source>
        <translation>เพิ่มผู้ขนส่ง</translation>
    </message>
    <message>
        <source>No carriers yet</source>
        <translation>ยังไม่มีผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Carriers are the firms that you hire trucks from. Any named in the fleet appear here.</source>
        <translation>ผู้ขนส่งคือบริษัทที่คุณจ้างรถ ชื่อที่กรอกไว้ในหน้า “รถ” จะแสดงที่นี่เอง</translation>
    </message>
    <message>
        <source>{n} carrier</source>
        <translation>ผู้ขนส่ง {n} ราย</translation>
    </message>
    <message>
        <source>{n} carriers</source>
        <translation>ผู้ขนส่ง {n} ราย</translation>
    </message>
    <message>
        <source>new zone</source>
        <translation>โซนใหม่</translation>
    </message>
    <message>
        <source>new band</source>
        <translation>ช่วงระยะใหม่</translation>
    </message>
    <message>
        <source>Nothing was changed. Row {row}, {column}: {cause}</source>
        <translation>ยังไม่ได้แก้ไขข้อมูลใด แถว {row} ช่อง {column}: {cause}</translation>
    </message>
    <message>
        <source>{name} is already in the table.</source>
        <translation>มี {name} ในตารางอยู่แล้ว</translation>
    </message>
    <message>
        <source>A band must end at more than 0.</source>
        <translation>ปลายช่วงต้องมากกว่า 0</translation>
    </message>
    <message>
        <source>any load</source>
        <translation>ไม่จำกัดน้ำหนัก</translation>
    </message>
    <message>
        <source>The copied range is wider than the columns from here to the table's edge.</source>
        <translation>ช่วงที่คัดลอกกว้างเกินคอลัมน์ที่เหลือจากตรงนี้ถึงท้ายตาราง</translation>
    </message>
    <message>
        <source>any further</source>
        <translation>ไกลกว่านั้น</translation>
    </message>
    <message>
        <source>Paste into {table}</source>
        <translation>วางในตาราง{table}</translation>
    </message>
    <message>
        <source>Edit {column}</source>
        <translation>แก้ไข{column}</translation>
    </message>
    <message>
        <source>{file} has headers, but no rows beneath them.</source>
        <translation>{file} มีหัวตาราง แต่ไม่มีแถวข้อมูล</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>นำเข้า</translation>
    </message>
    <message>
        <source>Doubts about the files: {count:,}. Confirm them in the window, or leave out --strict.</source>
        <translation>มีข้อสงสัยเกี่ยวกับไฟล์ {count:,} ข้อ โปรดยืนยันในหน้าต่างโปรแกรม หรือไม่ใช้ --strict</translation>
    </message>
    <message>
        <source>{file} already exists. Give the new project another name.</source>
        <translation>มี {file} อยู่แล้ว โปรดตั้งชื่อโปรเจกต์ใหม่เป็นชื่ออื่น</translation>
    </message>
    <message>
        <source>--pallets is for one date. Leave out --days.</source>
        <translation>--pallets ใช้กับวันเดียว โปรดเอา --days ออก</translation>
    </message>
    <message>
        <source>Give a workbook, one project or --sample to plan.</source>
        <translation>โปรดระบุสมุดงาน โปรเจกต์หนึ่งไฟล์ หรือ --sample</translation>
    </message>
    <message>
        <source>{option} needs {other} as well.</source>
        <translation>{option} ต้องใช้ร่วมกับ {other}</translation>
    </message>
    <message>
        <source>--as-listed takes one date. Leave out --days.</source>
        <translation>--as-listed ใช้ได้ครั้งละหนึ่งวัน โปรดไม่ใส่ --days</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>จัดเส้นทาง</translation>
    </message>
    <message>
        <source>Change the settings</source>
        <translation>เปลี่ยนการตั้งค่า</translation>
    </message>
    <message>
        <source>Public holiday</source>
        <translation>วันหยุดราชการ</translation>
    </message>
    <message>
        <source>There are no standing orders. Add a sheet called Standing orders.</source>
        <translation>ยังไม่มีใบสั่งประจำ ให้เพิ่มชีตชื่อ ใบสั่งประจำ</translation>
    </message>
    <message>
        <source>Add standing orders</source>
        <translation>เพิ่มใบสั่งประจำ</translation>
    </message>
    <message>
        <source>Edit fuel prices</source>
        <translation>แก้ไขราคาน้ำมัน</translation>
    </message>
    <message>
        <source>{files}: there are no orders to plan.</source>
        <translation>{files}: ไม่มีใบสั่งให้วางแผน</translation>
    </message>
    <message>
        <source>{files}: the orders are for {dates}. Choose one of these with --date.</source>
        <translation>{files}: ใบสั่งเป็นของวันที่ {dates} โปรดเลือกวันใดวันหนึ่งด้วย --date</translation>
    </message>
    <message>
        <source>{files}: the vehicles are based at {depots}, which could not be imported. Mend or add it under Depots.</source>
        <translation>{files}: รถประจำอยู่ที่ {depots} ซึ่งนำเข้าไม่ได้ โปรดแก้ไขหรือเพิ่มในตารางคลัง</translation>
    </message>
    <message>
        <source>{files}: no vehicle has a depot that could be imported. Mend the rows named above.</source>
        <translation>{files}: ไม่มีรถคันใดมีคลังที่นำเข้าได้ โปรดแก้ไขแถวที่แจ้งไว้ข้างต้น</translation>
    </message>
    <message>
        <source>{files}: there is no fleet. Add sheets called Depots and Fleet, or name a project as well.</source>
        <translation>{files}: ไม่มีข้อมูลรถ โปรดเพิ่มชีตชื่อ “คลัง” และ “รถ” หรือระบุโปรเจกต์ด้วย</translation>
    </message>
    <message>
        <source>As listed: cost {cost:,.2f}, {km:,.1f} km, vehicles {routes}, unserved {unserved}, broken rules {rules}</source>
        <translation>ตามรายการ: ค่าขนส่ง {cost:,.2f}, {km:,.1f} กม., รถ {routes} คัน, ตกค้าง {unserved}, ผิดเงื่อนไข {rules}</translation>
    </message>
    <message>
        <source>{date}: cost {cost:,.2f} {currency}, {km:,.1f} km, vehicles {routes}, unserved {unserved}</source>
        <translation>{date}: ค่าขนส่ง {cost:,.2f} {currency} ระยะทาง {km:,.1f} กม. รถ {routes} คัน ใบสั่งซื้อตกค้าง {unserved} รายการ</translation>
    </message>
    <message>
        <source>Kilometres are estimated from straight lines.</source>
        <translation>ระยะทางประมาณจากเส้นตรง</translation>
    </message>
    <message>
        <source>Some rows could not be read and are not in the plan: see the messages above.</source>
        <translation>บางแถวอ่านไม่ได้จึงไม่อยู่ในแผน โปรดดูข้อความด้านบน</translation>
    </message>
    <message>
        <source>Plan the day, or improve its plan. Locked routes and pinned orders stay.</source>
        <translation>จัดแผนของวัน หรือปรับแผนเดิมให้ดีขึ้น โดยคงเส้นทางที่ล็อกและใบสั่งที่ตรึงไว้</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>หยุด</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>หยุด และเก็บแผนที่ดีที่สุดในขณะนี้ไว้</translation>
    </message>
    <message>
        <source>Start afresh</source>
        <translation>จัดใหม่ทั้งหมด</translation>
    </message>
    <message>
        <source>Improve, keeping locks and pins</source>
        <translation>ปรับให้ดีขึ้น โดยคงส่วนที่ล็อกและตรึงไว้</translation>
    </message>
    <message>
        <source>Advanced settings…</source>
        <translation>การตั้งค่าขั้นสูง…</translation>
    </message>
    <message>
        <source>Without {carrier}</source>
        <translation>ไม่ใช้ {carrier}</translation>
    </message>
    <message>
        <source>The new plan for {date} could not be saved.</source>
        <translation>บันทึกแผนใหม่ของวันที่ {date} ไม่ได้</translation>
    </message>
    <message>
        <source>Close without it</source>
        <translation>ปิดโดยไม่บันทึกแผนนี้</translation>
    </message>
    <message>
        <source>New plan of {time}</source>
        <translation>แผนใหม่เวลา {time}</translation>
    </message>
    <message>
        <source>The plan for {date} is ready.</source>
        <translation>แผนวันที่ {date} เสร็จแล้ว</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>ออกแผน</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>พิมพ์</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>ส่งออก</translation>
    </message>
    <message>
        <source>Export accounts</source>
        <translation>ส่งออกบัญชี</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>กราฟ</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>กระทบยอด</translation>
    </message>
    <message>
        <source>Take new prices for these dates…</source>
        <translation>ใช้ราคาใหม่กับวันที่เหล่านี้…</translation>
    </message>
    <message>
        <source>No plan was issued for these dates. The accounts count only issued plans.</source>
        <translation>ช่วงวันที่นี้ยังไม่มีการออกแผน บัญชีนับเฉพาะแผนที่ออกแล้ว</translation>
    </message>
    <message>
        <source>Project settings…</source>
        <translation>ตั้งค่าโปรเจกต์…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>ตั้งค่า</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>แผน</translation>
    </message>
    <message>
        <source>{file} is named for two results. Give each its own name.</source>
        <translation>{file} ถูกใช้เป็นชื่อของผลลัพธ์สองอย่าง โปรดตั้งชื่อแยกกัน</translation>
    </message>
    <message>
        <source>{file} is a project's name. Give the result another name.</source>
        <translation>{file} เป็นชื่อไฟล์โปรเจกต์ โปรดตั้งชื่ออื่นให้ผลลัพธ์</translation>
    </message>
    <message>
        <source>{file} cannot be written: its folder does not exist.</source>
        <translation>บันทึก {file} ไม่ได้ เพราะไม่มีโฟลเดอร์นี้</translation>
    </message>
    <message>
        <source>{file} is a folder. Give the result a file's name.</source>
        <translation>{file} เป็นโฟลเดอร์ โปรดระบุชื่อไฟล์ให้ผลลัพธ์</translation>
    </message>
    <message>
        <source>{file} is also an input. Give the result another name.</source>
        <translation>{file} เป็นไฟล์ข้อมูลเข้าด้วย โปรดตั้งชื่อไฟล์ผลลัพธ์เป็นชื่ออื่น</translation>
    </message>
    <message>
        <source>Compiling the engine. This happens once, and takes up to a minute.</source>
        <translation>กำลังเตรียมระบบจัดเส้นทาง ทำเพียงครั้งเดียวและใช้เวลาไม่เกินหนึ่งนาที</translation>
    </message>
    <message>
        <source>Compiling the paper's algorithms. This happens once, and takes a few seconds.</source>
        <translation>กำลังคอมไพล์อัลกอริทึมตามบทความ ทำเพียงครั้งเดียวและใช้เวลาไม่กี่วินาที</translation>
    </message>
    <message>
        <source>orders that must stay on one truck</source>
        <translation>ใบสั่งที่ต้องอยู่บนรถคันเดิม</translation>
    </message>
    <message>
        <source>{algorithm} cannot honour these rules: {rules}. Use the default engine.</source>
        <translation>{algorithm} ไม่รองรับเงื่อนไขเหล่านี้: {rules} โปรดใช้ระบบจัดเส้นทางหลัก</translation>
    </message>
    <message>
        <source>It is proven that no plan can serve every customer.</source>
        <translation>พิสูจน์แล้วว่าไม่มีแผนใดส่งลูกค้าได้ครบทุกราย</translation>
    </message>
    <message>
        <source>No feasible plan was found. The best leaves {n} customer out.</source>
        <translation>ไม่พบแผนที่ทำได้ตามเงื่อนไข แผนที่ดีที่สุดมีลูกค้าตกค้าง {n} ราย</translation>
    </message>
    <message>
        <source>No feasible plan was found. The best leaves {n} customers out.</source>
        <translation>ไม่พบแผนที่ทำได้ตามเงื่อนไข แผนที่ดีที่สุดมีลูกค้าตกค้าง {n} ราย</translation>
    </message>
    <message>
        <source>Proven optimal.</source>
        <translation>พิสูจน์แล้วว่าเหมาะที่สุด</translation>
    </message>
    <message>
        <source>No feasible plan was found before the search ended. None can cost less than {bound:,.2f}.</source>
        <translation>ไม่พบแผนที่ทำได้ตามเงื่อนไขก่อนจบการค้นหา และไม่มีแผนใดมีต้นทุนต่ำกว่า {bound:,.2f}</translation>
    </message>
    <message>
        <source>Not proven optimal. No plan can cost less than {bound:,.2f}, which is {gap:.2f}% below this one.</source>
        <translation>ยังพิสูจน์ไม่ได้ว่าเหมาะที่สุด ไม่มีแผนใดมีต้นทุนต่ำกว่า {bound:,.2f} ซึ่งต่ำกว่าแผนนี้ {gap:.2f}%</translation>
    </message>
    <message>
        <source>The exact model attempts up to {limit:,} customers, and there are {found:,}.</source>
        <translation>แบบจำลองแม่นตรงรับลูกค้าได้ไม่เกิน {limit:,} ราย แต่มี {found:,} ราย</translation>
    </message>
    <message>
        <source>The exact model attempts up to {limit:,} binary variables, and this fleet needs {found:,}.</source>
        <translation>แบบจำลองแม่นตรงรับตัวแปรทวิภาคได้ไม่เกิน {limit:,} ตัว แต่รถชุดนี้ต้องใช้ {found:,} ตัว</translation>
    </message>
    <message>
        <source>delivery windows</source>
        <translation>ช่วงเวลารับของ</translation>
    </message>
    <message>
        <source>more than one trip for a vehicle</source>
        <translation>รถวิ่งมากกว่าหนึ่งเที่ยว</translation>
    </message>
    <message>
        <source>drivers' rests</source>
        <translation>เวลาพักของคนขับ</translation>
    </message>
    <message>
        <source>minimum charges</source>
        <translation>ค่าจ้างขั้นต่ำ</translation>
    </message>
    <message>
        <source>separate loads for one customer that could share a stop</source>
        <translation>สินค้าหลายชุดของลูกค้ารายเดียวที่ลงจุดเดียวกันได้</translation>
    </message>
    <message>
        <source>a second delivery window</source>
        <translation>ช่วงเวลารับของช่วงที่สอง</translation>
    </message>
    <message>
        <source>the hour at which a one-way truck ends work</source>
        <translation>เวลาเลิกงานของรถที่ไม่กลับคลัง</translation>
    </message>
    <message>
        <source>collections</source>
        <translation>การรับของกลับ</translation>
    </message>
    <message>
        <source>orders that are split wherever that is cheaper</source>
        <translation>ใบสั่งที่ให้แบ่งส่งได้เมื่อถูกกว่า</translation>
    </message>
    <message>
        <source>prices by the kg or by the unit</source>
        <translation>ราคาต่อกิโลกรัมหรือต่อหน่วย</translation>
    </message>
    <message>
        <source>prices by zone or by band</source>
        <translation>ราคาตามโซนหรือตามช่วงระยะทาง</translation>
    </message>
    <message>
        <source>stops that are included in a trip's price</source>
        <translation>จุดส่งที่รวมอยู่ในราคาต่อเที่ยว</translation>
    </message>
    <message>
        <source>several dates</source>
        <translation>การวางแผนหลายวันพร้อมกัน</translation>
    </message>
    <message>
        <source>stock that could run out</source>
        <translation>สต็อกที่อาจไม่พอ</translation>
    </message>
    <message>
        <source>the times when goods are ready</source>
        <translation>เวลาที่ของพร้อม</translation>
    </message>
    <message>
        <source>best {cost:,.2f}</source>
        <translation>ดีที่สุด {cost:,.2f}</translation>
    </message>
    <message>
        <source>{name}: cost {cost:,.2f}, routes {routes}</source>
        <translation>{name}: ต้นทุน {cost:,.2f} จำนวนเส้นทาง {routes}</translation>
    </message>
    <message>
        <source>This customer is already in an earlier row.</source>
        <translation>ลูกค้ารายนี้มีอยู่แล้วในแถวก่อนหน้า</translation>
    </message>
    <message>
        <source>The code {code} belongs to {name} in the customer book, so the order goes there.</source>
        <translation>รหัส {code} เป็นของ {name} ในทะเบียนลูกค้า จึงจะส่งใบสั่งนี้ไปที่นั่น</translation>
    </message>
    <message>
        <source>This is {km:,.1f} km from where the customer book has the customer. The order goes here.</source>
        <translation>จุดนี้ห่างจากพิกัดในทะเบียนลูกค้า {km:,.1f} กม. ใบสั่งนี้จะส่งมาที่จุดนี้</translation>
    </message>
    <message>
        <source>This address is far from where the customer book has the customer. The order goes here.</source>
        <translation>ที่อยู่นี้อยู่ไกลจากตำแหน่งในทะเบียนลูกค้า ใบสั่งนี้จะส่งตามที่อยู่นี้</translation>
    </message>
    <message>
        <source>The customer book has {name} somewhere else, so this is added as another customer.</source>
        <translation>ในทะเบียนลูกค้า {name} อยู่ที่อื่น จึงเพิ่มเป็นลูกค้าอีกราย</translation>
    </message>
    <message>
        <source>{name} is not in the customer book. Is it {offer}?</source>
        <translation>ไม่มี {name} ในทะเบียนลูกค้า หมายถึง {offer} หรือไม่</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>แถว {number}</translation>
    </message>
    <message>
        <source>The order has no date, and is given {date}.</source>
        <translation>ใบสั่งไม่ระบุวันที่ จึงใช้วันที่ {date}</translation>
    </message>
    <message>
        <source>This order is already in {where}.</source>
        <translation>ใบสั่งนี้มีอยู่แล้วใน {where}</translation>
    </message>
    <message>
        <source>The number {number} is already used for another customer. This is added as a new order.</source>
        <translation>เลขที่ {number} ใช้กับลูกค้ารายอื่นแล้ว จึงเพิ่มเป็นใบสั่งใหม่</translation>
    </message>
    <message>
        <source>{n} numbers, from {number} on, are already used for other customers. They are added as new orders.</source>
        <translation>มี {n} เลขที่ตั้งแต่ {number} ซึ่งใช้กับลูกค้ารายอื่นแล้ว จึงเพิ่มเป็นใบสั่งใหม่</translation>
    </message>
    <message>
        <source>Latitude and longitude were the wrong way round, and have been swapped.</source>
        <translation>ละติจูดกับลองจิจูดสลับกัน จึงสลับกลับให้แล้ว</translation>
    </message>
    <message>
        <source>This place is {km:,.0f} km from the middle of the others, with none near it. Check it.</source>
        <translation>จุดนี้ห่างจากกลางกลุ่มของจุดอื่น {km:,.0f} กม. และไม่มีจุดใดอยู่ใกล้ โปรดตรวจสอบ</translation>
    </message>
    <message>
        <source>These places are about {km:,.0f} km from the nearest depot. Check the latitudes and longitudes.</source>
        <translation>จุดเหล่านี้ห่างจากคลังที่ใกล้ที่สุดประมาณ {km:,.0f} กม. โปรดตรวจสอบละติจูดและลองจิจูด</translation>
    </message>
    <message>
        <source>This row is a depot, not an order.</source>
        <translation>แถวนี้เป็นคลัง ไม่ใช่ใบสั่ง</translation>
    </message>
    <message>
        <source>It is added to the depots.</source>
        <translation>จึงเพิ่มไว้ในรายการคลัง</translation>
    </message>
    <message>
        <source>No vehicle has a capacity in the measure that these orders use, so no truck would ever be full.</source>
        <translation>ไม่มีรถคันใดระบุความจุในหน่วยที่ใบสั่งเหล่านี้ใช้ รถจึงจะไม่มีวันเต็ม</translation>
    </message>
    <message>
        <source>The order had other products, which this row replaces: {lines}</source>
        <translation>ใบสั่งนี้เคยมีสินค้าอื่น ซึ่งแถวนี้จะมาแทน: {lines}</translation>
    </message>
    <message>
        <source>The location already known is used.</source>
        <translation>ใช้พิกัดเดิมที่มีอยู่</translation>
    </message>
    <message>
        <source>The order has no location yet.</source>
        <translation>ใบสั่งนี้ยังไม่มีพิกัด</translation>
    </message>
    <message>
        <source>It is placed by its address.</source>
        <translation>จึงใช้ตำแหน่งจากที่อยู่</translation>
    </message>
    <message>
        <source>Several customers are called {name}. Give this order a location or a customer code.</source>
        <translation>มีลูกค้าชื่อ {name} หลายราย โปรดระบุพิกัดหรือรหัสลูกค้าในใบสั่งนี้</translation>
    </message>
    <message>
        <source>The order has no location, and the customer book has none for {name}.</source>
        <translation>ใบสั่งไม่มีพิกัด และทะเบียนลูกค้าก็ไม่มีพิกัดของ {name}</translation>
    </message>
    <message>
        <source>{file} would give {date} {count:,} stops. The limit is {limit:,} in a day.</source>
        <translation>{file} จะทำให้วันที่ {date} มี {count:,} จุดส่ง แต่หนึ่งวันมีได้ไม่เกิน {limit:,} จุด</translation>
    </message>
    <message>
        <source>This project takes its distances from {address}, which has not been allowed on this PC.</source>
        <translation>โปรเจกต์นี้ใช้ระยะทางจาก {address} ซึ่งยังไม่ได้รับอนุญาตในเครื่องนี้</translation>
    </message>
    <message>
        <source>This day has {stops:,} stops, and the limit is {limit:,}. Plan it as two dates or two projects.</source>
        <translation>วันดังกล่าวมี {stops:,} จุดส่ง แต่มีได้ไม่เกิน {limit:,} จุด โปรดแบ่งเป็นสองวันหรือสองโปรเจกต์</translation>
    </message>
    <message>
        <source>{source} has no road within {km:,.1f} km of any depot. Check that it covers their country, and check their places.</source>
        <translation>{source} ไม่มีถนนในระยะ {km:,.1f} กม. จากคลังใดเลย โปรดตรวจสอบว่าครอบคลุมประเทศที่คลังตั้งอยู่ และตรวจสอบพิกัดคลัง</translation>
    </message>
    <message>
        <source>Must be filled in.</source>
        <translation>ต้องกรอก</translation>
    </message>
    <message>
        <source>In degrees, such as 16.4321. An order may leave it empty if its customer is known.</source>
        <translation>เป็นองศา เช่น 16.4321 ในใบสั่งเว้นว่างได้ถ้ามีลูกค้าในทะเบียนแล้ว</translation>
    </message>
    <message>
        <source>In degrees, such as 102.8236.</source>
        <translation>เป็นองศา เช่น 102.8236</translation>
    </message>
    <message>
        <source>A time such as 08:30. Empty means no limit.</source>
        <translation>เวลา เช่น 08:30 เว้นว่างคือไม่จำกัด</translation>
    </message>
    <message>
        <source>The day of delivery, such as 31/12/2026. If it is empty, you choose the day when importing.</source>
        <translation>วันที่ส่ง เช่น 31/12/2569 ถ้าเว้นว่าง ให้เลือกวันตอนนำเข้า</translation>
    </message>
    <message>
        <source>One or more names, with commas between them.</source>
        <translation>หนึ่งชื่อหรือหลายชื่อ คั่นด้วยจุลภาค</translation>
    </message>
    <message>
        <source>Days of the week, such as Mon, Wed, Fri. Empty means any day.</source>
        <translation>วันในสัปดาห์ เช่น จ., พ., ศ. เว้นว่างหมายถึงทุกวัน</translation>
    </message>
    <message>
        <source>Load the sample</source>
        <translation>โหลดข้อมูลตัวอย่าง</translation>
    </message>
    <message>
        <source>{file} is not a whole Cordeau or VRPLIB instance ({cause}).</source>
        <translation>{file} ไม่ใช่โจทย์ Cordeau หรือ VRPLIB ที่สมบูรณ์ ({cause})</translation>
    </message>
    <message>
        <source>Only Cordeau's multi-depot problems (types 2 and 6) can be solved.</source>
        <translation>แก้ได้เฉพาะโจทย์หลายคลังของ Cordeau (ประเภท 2 และ 6)</translation>
    </message>
    <message>
        <source>{found} of {stated} places</source>
        <translation>มี {found} จาก {stated} จุด</translation>
    </message>
    <message>
        <source>It has a rule that cannot be solved here: {rules}.</source>
        <translation>มีเงื่อนไขที่ไม่รองรับ: {rules}</translation>
    </message>
    <message>
        <source>no coordinates or distances that can be used</source>
        <translation>ไม่มีพิกัดหรือระยะทางที่ใช้ได้</translation>
    </message>
    <message>
        <source>It has over {limit:,} stops, which is the limit.</source>
        <translation>มีจุดส่งเกินขีดจำกัด {limit:,} จุด</translation>
    </message>
    <message>
        <source>a number is negative or missing</source>
        <translation>มีตัวเลขติดลบหรือขาดหายไป</translation>
    </message>
    <message>
        <source>Other uses</source>
        <translation>ใช้เป็นอย่างอื่น</translation>
    </message>
    <message>
        <source>Further columns</source>
        <translation>คอลัมน์เพิ่มเติม</translation>
    </message>
    <message>
        <source>Decide from the column</source>
        <translation>ดูจากข้อมูลในคอลัมน์</translation>
    </message>
    <message>
        <source>Latitude, then longitude</source>
        <translation>ละติจูด แล้วตามด้วยลองจิจูด</translation>
    </message>
    <message>
        <source>Longitude, then latitude</source>
        <translation>ลองจิจูด แล้วตามด้วยละติจูด</translation>
    </message>
    <message>
        <source>Order of the pair</source>
        <translation>ลำดับของพิกัด</translation>
    </message>
    <message>
        <source>Hours and minutes (8.30 or 830)</source>
        <translation>ชั่วโมงและนาที (8.30 หรือ 830)</translation>
    </message>
    <message>
        <source>Decimal hours (8.5)</source>
        <translation>ชั่วโมงแบบทศนิยม (8.5)</translation>
    </message>
    <message>
        <source>Minutes after midnight (510)</source>
        <translation>นาทีนับจากเที่ยงคืน (510)</translation>
    </message>
    <message>
        <source>Seconds after midnight (30600)</source>
        <translation>วินาทีนับจากเที่ยงคืน (30600)</translation>
    </message>
    <message>
        <source>Fractions of a day (0.354)</source>
        <translation>เศษส่วนของวัน (0.354)</translation>
    </message>
    <message>
        <source>Times are written as</source>
        <translation>รูปแบบเวลา</translation>
    </message>
    <message>
        <source>Day first (31/12)</source>
        <translation>วันขึ้นก่อน (31/12)</translation>
    </message>
    <message>
        <source>Month first (12/31)</source>
        <translation>เดือนขึ้นก่อน (12/31)</translation>
    </message>
    <message>
        <source>Dates are written</source>
        <translation>รูปแบบวันที่</translation>
    </message>
    <message>
        <source>Point (1,250.5)</source>
        <translation>จุด (1,250.5)</translation>
    </message>
    <message>
        <source>Comma (1.250,5)</source>
        <translation>จุลภาค (1.250,5)</translation>
    </message>
    <message>
        <source>The figure counts</source>
        <translation>ตัวเลขนี้นับ</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>หน่วยนับ</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>เครื่องหมายทศนิยม</translation>
    </message>
    <message>
        <source>kilograms</source>
        <translation>กิโลกรัม</translation>
    </message>
    <message>
        <source>tonnes</source>
        <translation>ตัน</translation>
    </message>
    <message>
        <source>{name} has no capacity, so any load would fit on it.</source>
        <translation>{name} ไม่ระบุว่าบรรทุกได้เท่าไร จึงจะรับของได้ไม่จำกัด</translation>
    </message>
    <message>
        <source>None: I will enter it later</source>
        <translation>ไม่มี จะกรอกภายหลัง</translation>
    </message>
    <message>
        <source>Which column says how much a vehicle carries?</source>
        <translation>คอลัมน์ใดบอกว่ารถบรรทุกได้เท่าไร</translation>
    </message>
    <message>
        <source>Which column says what a vehicle costs?</source>
        <translation>คอลัมน์ใดบอกค่าจ้างรถ</translation>
    </message>
    <message>
        <source>No vehicle has a price, so every plan would cost nothing.</source>
        <translation>ไม่มีรถคันใดระบุค่าจ้าง ทุกแผนจึงจะไม่มีค่าใช้จ่าย</translation>
    </message>
    <message>
        <source>grams</source>
        <translation>กรัม</translation>
    </message>
    <message>
        <source>{amount} is {value}, where nearly all the other orders have {usual} or less.</source>
        <translation>{amount} คือ {value} ขณะที่ใบสั่งอื่นเกือบทั้งหมดไม่เกิน {usual}</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>ถูกต้องแล้ว</translation>
    </message>
    <message>
        <source>Did {name} really order this much?</source>
        <translation>{name} สั่งมากเท่านี้จริงหรือไม่</translation>
    </message>
    <message>
        <source>Leave the row out</source>
        <translation>ไม่นำเข้าแถวนี้</translation>
    </message>
    <message>
        <source>{name} carries only {kg:g} kg. Check the unit.</source>
        <translation>{name} บรรทุกได้เพียง {kg:g} กก. โปรดตรวจหน่วย</translation>
    </message>
    <message>
        <source>Only their places</source>
        <translation>ตำแหน่งเท่านั้น</translation>
    </message>
    <message>
        <source>{name} is at {count:,} places.</source>
        <translation>{name} อยู่ {count:,} แห่ง</translation>
    </message>
    <message>
        <source>What tells these shops apart?</source>
        <translation>ร้านเหล่านี้แยกจากกันด้วยอะไร</translation>
    </message>
    <message>
        <source>pounds</source>
        <translation>ปอนด์</translation>
    </message>
    <message>
        <source>cubic metres</source>
        <translation>ลูกบาศก์เมตร</translation>
    </message>
    <message>
        <source>litres</source>
        <translation>ลิตร</translation>
    </message>
    <message>
        <source>cubic feet</source>
        <translation>ลูกบาศก์ฟุต</translation>
    </message>
    <message>
        <source>kilometres</source>
        <translation>กิโลเมตร</translation>
    </message>
    <message>
        <source>miles</source>
        <translation>ไมล์</translation>
    </message>
    <message>
        <source>Import {file}</source>
        <translation>นำเข้า {file}</translation>
    </message>
    <message>
        <source>Delivery date</source>
        <translation>วันที่ส่ง</translation>
    </message>
    <message>
        <source>Move customers to these locations</source>
        <translation>ย้ายพิกัดลูกค้าตามไฟล์นี้</translation>
    </message>
    <message>
        <source>Replace earlier orders</source>
        <translation>แทนที่ใบสั่งเดิม</translation>
    </message>
    <message>
        <source>These rows have no order numbers. Tick this if they correct their customers' earlier orders.</source>
        <translation>แถวเหล่านี้ไม่มีเลขที่ใบสั่ง เลือกช่องนี้หากเป็นการแก้ไขใบสั่งเดิมของลูกค้า</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>กำลังนำเข้า…</translation>
    </message>
    <message>
        <source>Checking the rows…</source>
        <translation>กำลังตรวจสอบแถว…</translation>
    </message>
    <message>
        <source>Remove the order not in this file</source>
        <translation>ลบใบสั่งที่ไม่มีในไฟล์นี้</translation>
    </message>
    <message>
        <source>Remove the {n} orders not in this file</source>
        <translation>ลบใบสั่งซื้อ {n} รายการที่ไม่มีในไฟล์นี้</translation>
    </message>
    <message>
        <source>Rates as understood</source>
        <translation>อัตราที่อ่านได้</translation>
    </message>
    <message>
        <source>To check ({count:,})</source>
        <translation>ต้องตรวจ ({count:,})</translation>
    </message>
    <message>
        <source>Changes ({count:,})</source>
        <translation>การเปลี่ยนแปลง ({count:,})</translation>
    </message>
    <message>
        <source>Notes ({count:,})</source>
        <translation>ข้อสังเกต ({count:,})</translation>
    </message>
    <message>
        <source>… and {count:,} more</source>
        <translation>… และอีก {count:,} รายการ</translation>
    </message>
    <message>
        <source>Nothing needs mending.</source>
        <translation>ไม่มีรายการที่ต้องแก้</translation>
    </message>
    <message>
        <source>Use “{name}”</source>
        <translation>ใช้ “{name}”</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>ไม่ใช้</translation>
    </message>
    <message>
        <source>only kept</source>
        <translation>เก็บไว้เท่านั้น</translation>
    </message>
    <message>
        <source>to collect</source>
        <translation>รับกลับ</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ไม่นำเข้า</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>same order</source>
        <translation>ใบสั่งเดียวกัน</translation>
    </message>
    <message>
        <source>for the rows below</source>
        <translation>ของแถวถัดไป</translation>
    </message>
    <message>
        <source>total</source>
        <translation>ยอดรวม</translation>
    </message>
    <message>
        <source>not data</source>
        <translation>ไม่ใช่ข้อมูล</translation>
    </message>
    <message>
        <source>{name} already has the price {price:g}, which is kept.</source>
        <translation>{name} มีราคา {price:g} อยู่แล้ว จึงใช้ราคานั้น</translation>
    </message>
    <message>
        <source>No vehicle is based at {depot}, so these rates price no truck.</source>
        <translation>ไม่มีรถประจำที่ {depot} อัตราเหล่านี้จึงไม่ได้ใช้กับรถคันใด</translation>
    </message>
    <message>
        <source>{cell} is a further charge, not a zone. Enter it with the vehicle's costs.</source>
        <translation>{cell} เป็นค่าใช้จ่ายเพิ่มเติม ไม่ใช่โซน โปรดใส่ไว้ในค่าจ้างของรถ</translation>
    </message>
    <message>
        <source>Every carrier</source>
        <translation>ผู้ขนส่งทุกราย</translation>
    </message>
    <message>
        <source>Whose rates are these?</source>
        <translation>ตารางราคานี้เป็นของผู้ขนส่งรายใด</translation>
    </message>
    <message>
        <source>The table names no carrier, so its rates are taken for every carrier.</source>
        <translation>ตารางไม่ระบุผู้ขนส่ง จึงใช้อัตรานี้กับผู้ขนส่งทุกราย</translation>
    </message>
    <message>
        <source>The price of fuel</source>
        <translation>ราคาน้ำมัน</translation>
    </message>
    <message>
        <source>What do the bands across the top measure?</source>
        <translation>ช่วงที่หัวตารางเป็นช่วงของอะไร</translation>
    </message>
    <message>
        <source>The bands across the top have no unit. They are read as {role}.</source>
        <translation>ช่วงที่หัวตารางไม่มีหน่วย จึงอ่านเป็น {role}</translation>
    </message>
    <message>
        <source>The whole trip</source>
        <translation>ระยะวิ่งทั้งเที่ยว</translation>
    </message>
    <message>
        <source>From the depot to the farthest stop</source>
        <translation>จากคลังถึงจุดส่งที่ไกลที่สุด</translation>
    </message>
    <message>
        <source>Which distance does the carrier measure?</source>
        <translation>ผู้ขนส่งวัดระยะทางแบบใด</translation>
    </message>
    <message>
        <source>The table does not say how distance is measured. It is taken as the length of the whole trip.</source>
        <translation>ตารางไม่ระบุวิธีวัดระยะทาง จึงถือเป็นระยะวิ่งทั้งเที่ยว</translation>
    </message>
    <message>
        <source>This rate needs just one of Zone, Up to km and Within km.</source>
        <translation>อัตรานี้ต้องมีโซน ระยะวิ่งไม่เกิน หรือรัศมีไม่เกิน เพียงอย่างเดียว</translation>
    </message>
    <message>
        <source>Fuel from is above Fuel to.</source>
        <translation>“ราคาน้ำมันตั้งแต่” สูงกว่า “ราคาน้ำมันถึง”</translation>
    </message>
    <message>
        <source>Which vehicle are these rates for?</source>
        <translation>อัตรานี้เป็นของรถประเภทใด</translation>
    </message>
    <message>
        <source>The table names no vehicle, so its rates are taken for {names}.</source>
        <translation>ตารางไม่ระบุประเภทรถ จึงใช้อัตรานี้กับ {names}</translation>
    </message>
    <message>
        <source>{carrier} has no vehicle called {name}, so these rates price no truck.</source>
        <translation>{carrier} ไม่มีรถชื่อ {name} อัตราเหล่านี้จึงไม่ได้ใช้กับรถคันใด</translation>
    </message>
    <message>
        <source>The fleet has no vehicle called {name}, so these rates price no truck.</source>
        <translation>ไม่มีรถชื่อ {name} ในรายการรถ อัตราเหล่านี้จึงไม่ได้ใช้กับรถคันใด</translation>
    </message>
    <message>
        <source>Keep the name</source>
        <translation>ใช้ชื่อนี้ต่อไป</translation>
    </message>
    <message>
        <source>Which vehicle is {name}?</source>
        <translation>{name} คือรถประเภทใด</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>ไม่นำเข้า</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Only rows to check</source>
        <translation>เฉพาะแถวที่ต้องตรวจ</translation>
    </message>
    <message>
        <source>Leave out hidden rows</source>
        <translation>ไม่นำเข้าแถวที่ซ่อนอยู่</translation>
    </message>
    <message>
        <source>Leave out or restore rows</source>
        <translation>ตัดแถวออกหรือนำกลับมา</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>นำเข้าเป็น</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>แถวหัวตาราง</translation>
    </message>
    <message>
        <source>Click a heading to change its use. Double-click a cell to correct it.</source>
        <translation>คลิกหัวคอลัมน์เพื่อเปลี่ยนการใช้ ดับเบิลคลิกเซลล์เพื่อแก้ค่า</translation>
    </message>
    <message>
        <source>Preparing the optimiser. This happens only once, and takes about a minute. You can carry on working.</source>
        <translation>กำลังเตรียมระบบจัดเส้นทาง ทำเพียงครั้งเดียว ใช้เวลาราวหนึ่งนาที ระหว่างนี้ทำงานอื่นต่อได้</translation>
    </message>
    <message>
        <source>{vehicle} has broken down, so its route cannot change.</source>
        <translation>{vehicle} เสีย จึงเปลี่ยนเส้นทางไม่ได้</translation>
    </message>
    <message>
        <source>{vehicle} has left, so that trip cannot change. If it has not, choose “{command}” in its menu.</source>
        <translation>{vehicle} ออกไปแล้ว จึงเปลี่ยนเที่ยวนั้นไม่ได้ ถ้ายังไม่ออก ให้เลือก “{command}” ในเมนูของรถ</translation>
    </message>
    <message>
        <source>This changes {n} issued route: {routes}. Its driver will need a new sheet.</source>
        <translation>การแก้ไขนี้เปลี่ยนเส้นทางที่ออกแผนแล้ว {n} เส้นทาง: {routes} คนขับต้องได้รับใบงานใหม่</translation>
    </message>
    <message>
        <source>This changes {n} issued routes: {routes}. Their drivers will need new sheets.</source>
        <translation>การแก้ไขนี้เปลี่ยนเส้นทางที่ออกแผนแล้ว {n} เส้นทาง: {routes} คนขับต้องได้รับใบงานใหม่</translation>
    </message>
    <message>
        <source>{n} truck has left. The trips that have left stay as they are.</source>
        <translation>รถออกไปแล้ว {n} คัน เที่ยวที่ออกแล้วจะคงเดิม</translation>
    </message>
    <message>
        <source>{n} trucks have left. The trips that have left stay as they are.</source>
        <translation>รถออกไปแล้ว {n} คัน เที่ยวที่ออกแล้วจะคงเดิม</translation>
    </message>
    <message>
        <source>has broken down</source>
        <translation>รถเสีย</translation>
    </message>
    <message>
        <source>due back by now</source>
        <translation>ถึงเวลากลับแล้ว</translation>
    </message>
    <message>
        <source>has left on trip {trip}</source>
        <translation>ออกเที่ยวที่ {trip} แล้ว</translation>
    </message>
    <message>
        <source>out overnight until {time}</source>
        <translation>วิ่งข้ามคืนถึง {time}</translation>
    </message>
    <message>
        <source>Only fit in new orders</source>
        <translation>แทรกเฉพาะใบสั่งใหม่</translation>
    </message>
    <message>
        <source>Change the issued plan</source>
        <translation>แก้แผนที่ออกแล้ว</translation>
    </message>
    <message>
        <source>Revision {number} of this date is issued. Optimising again may change every route. Fitting in changes only the routes that take a new order.</source>
        <translation>วันที่นี้ออกแผนฉบับที่ {number} แล้ว การจัดเส้นทางอีกครั้ง อาจเปลี่ยนทุกเส้นทาง ส่วนการแทรกจะเปลี่ยน เฉพาะเส้นทางที่รับใบสั่งซื้อใหม่</translation>
    </message>
    <message>
        <source>Optimise again</source>
        <translation>จัดเส้นทางอีกครั้ง</translation>
    </message>
    <message>
        <source>Keep as it is</source>
        <translation>ใช้แผนเดิม</translation>
    </message>
    <message>
        <source>{n} order cannot be served by any plan. The list beside the map says how to mend it.</source>
        <translation>มีใบสั่งซื้อ {n} รายการที่จัดอย่างไรก็ส่งไม่ได้ ดูวิธีแก้ในรายการข้างแผนที่</translation>
    </message>
    <message>
        <source>{n} orders cannot be served by any plan. The list beside the map says how to mend them.</source>
        <translation>มีใบสั่งซื้อ {n} รายการที่จัดอย่างไรก็ส่งไม่ได้ ดูวิธีแก้ในรายการข้างแผนที่</translation>
    </message>
    <message>
        <source>{n} rule is broken.</source>
        <translation>ผิดเงื่อนไข {n} ข้อ</translation>
    </message>
    <message>
        <source>{n} rules are broken.</source>
        <translation>ผิดเงื่อนไข {n} ข้อ</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>แสดง</translation>
    </message>
    <message>
        <source>This day is closed, and shows what was issued: {outcomes}.</source>
        <translation>ปิดงานของวันที่นี้แล้ว และแสดงตามแผนที่ออกไป: {outcomes}</translation>
    </message>
    <message>
        <source>Changed since revision {number} was issued.</source>
        <translation>มีการแก้ไขหลังออกแผนฉบับที่ {number}</translation>
    </message>
    <message>
        <source>Routes that differ: {routes}.</source>
        <translation>เส้นทางที่เปลี่ยน: {routes}</translation>
    </message>
    <message>
        <source>If the unavailable truck has made some stops, first choose “{command}” in its menu.</source>
        <translation>หากรถที่งดวิ่งส่งไปแล้วบางจุด ให้เลือก “{command}” ในเมนูของรถคันนั้นก่อน</translation>
    </message>
    <message>
        <source>Issue it again when it is ready.</source>
        <translation>เมื่อพร้อมแล้ว ให้ออกแผนอีกครั้ง</translation>
    </message>
    <message>
        <source>This plan is shown at the prices that it was issued at. At today's prices it would cost {cost}.</source>
        <translation>แผนนี้แสดงตามราคาตอนที่ออกแผน ถ้าคิดตามราคาปัจจุบัน จะมีค่าขนส่ง {cost}</translation>
    </message>
    <message>
        <source>This plan is out of date: the orders, stock, depots, fleet or distances have changed since.</source>
        <translation>แผนนี้ไม่เป็นปัจจุบัน เพราะใบสั่ง สต็อก คลัง รถ หรือระยะทางเปลี่ยนไปหลังจากจัดแผน</translation>
    </message>
    <message>
        <source>Optimising {date}. Editing is back when it ends.</source>
        <translation>กำลังจัดเส้นทางวันที่ {date} เมื่อเสร็จแล้วจึงจะแก้ไขได้</translation>
    </message>
    <message>
        <source>Trying “{name}”. Your plan and fleet stay as they are.</source>
        <translation>กำลังลอง “{name}” โดยแผนและรถของคุณจะไม่เปลี่ยน</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>ทิ้งแผนนี้</translation>
    </message>
    <message>
        <source>The new plan is ready, but could not be saved.</source>
        <translation>ได้แผนใหม่แล้ว แต่บันทึกไม่ได้</translation>
    </message>
    <message>
        <source>A new plan is ready at {cost} ({change}). It would replace your hand edits, locks or pins.</source>
        <translation>ได้แผนใหม่ ค่าขนส่ง {cost} ({change}) ซึ่งจะแทนที่ส่วนที่คุณแก้เอง ล็อก หรือตรึงไว้</translation>
    </message>
    <message>
        <source>A new plan is ready at {cost} ({change}). It would replace the issued plan.</source>
        <translation>แผนใหม่พร้อมแล้ว ค่าขนส่ง {cost} ({change}) ซึ่งจะแทนที่แผนที่ออกไปแล้ว</translation>
    </message>
    <message>
        <source>Unserved orders: {new} in the new plan, {mine} in yours.</source>
        <translation>ใบสั่งตกค้าง: แผนใหม่ {new} แผนของคุณ {mine}</translation>
    </message>
    <message>
        <source>Use the new plan</source>
        <translation>ใช้แผนใหม่</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>เปรียบเทียบ</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>ใช้แผนของฉัน</translation>
    </message>
    <message>
        <source>And {count} more.</source>
        <translation>และอีก {count} เรื่อง</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>แสดงทั้งหมด</translation>
    </message>
    <message>
        <source>{n} customer has no place.</source>
        <translation>ลูกค้า {n} รายยังไม่มีตำแหน่ง</translation>
    </message>
    <message>
        <source>{n} customers have no place.</source>
        <translation>ลูกค้า {n} รายยังไม่มีตำแหน่ง</translation>
    </message>
    <message>
        <source>{n} customer has only a rough place, shown by a dotted circle.</source>
        <translation>ลูกค้า {n} รายมีเพียงตำแหน่งโดยประมาณ ซึ่งแสดงด้วยวงกลมเส้นประ</translation>
    </message>
    <message>
        <source>{n} customers have only rough places, shown by dotted circles.</source>
        <translation>ลูกค้า {n} รายมีเพียงตำแหน่งโดยประมาณ ซึ่งแสดงด้วยวงกลมเส้นประ</translation>
    </message>
    <message>
        <source>Keep a copy of this plan…</source>
        <translation>เก็บสำเนาแผนนี้…</translation>
    </message>
    <message>
        <source>Try the day without a carrier</source>
        <translation>ลองจัดโดยไม่ใช้ผู้ขนส่งบางราย</translation>
    </message>
    <message>
        <source>Compare plans…</source>
        <translation>เปรียบเทียบแผน…</translation>
    </message>
    <message>
        <source>Best place for this order</source>
        <translation>หาที่ที่ดีที่สุดให้ใบสั่งนี้</translation>
    </message>
    <message>
        <source>Best place</source>
        <translation>หาตำแหน่งที่ดีที่สุด</translation>
    </message>
    <message>
        <source>Move to truck</source>
        <translation>ย้ายไปรถคันอื่น</translation>
    </message>
    <message>
        <source>Deliver earlier</source>
        <translation>เลื่อนขึ้นส่งก่อน</translation>
    </message>
    <message>
        <source>Deliver later</source>
        <translation>เลื่อนลงส่งทีหลัง</translation>
    </message>
    <message>
        <source>Take off the truck</source>
        <translation>เอาลงจากรถ</translation>
    </message>
    <message>
        <source>Pin to this truck</source>
        <translation>ตรึงไว้กับรถคันนี้</translation>
    </message>
    <message>
        <source>Start a new trip here</source>
        <translation>เริ่มเที่ยวใหม่ที่จุดนี้</translation>
    </message>
    <message>
        <source>Join to the trip before</source>
        <translation>รวมกับเที่ยวก่อนหน้า</translation>
    </message>
    <message>
        <source>Split the order…</source>
        <translation>แบ่งใบสั่งซื้อ…</translation>
    </message>
    <message>
        <source>Rejoin the order here</source>
        <translation>รวมใบสั่งซื้อกลับมาที่จุดนี้</translation>
    </message>
    <message>
        <source>Place on the map…</source>
        <translation>ระบุบนแผนที่…</translation>
    </message>
    <message>
        <source>Lock the route</source>
        <translation>ล็อกเส้นทาง</translation>
    </message>
    <message>
        <source>Change the vehicle</source>
        <translation>เปลี่ยนรถ</translation>
    </message>
    <message>
        <source>Take all stops off the truck</source>
        <translation>นำทุกจุดส่งออกจากรถ</translation>
    </message>
    <message>
        <source>Carry unserved orders to the next date</source>
        <translation>ยกใบสั่งตกค้างไปวันถัดไป</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>เลิกตรึง</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>ตรึง</translation>
    </message>
    <message>
        <source>Unlock the route</source>
        <translation>ปลดล็อกเส้นทาง</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>ล็อก</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>ปลดล็อก</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>มีงาน</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>ว่าง</translation>
    </message>
    <message>
        <source>There is no other truck</source>
        <translation>ไม่มีรถคันอื่น</translation>
    </message>
    <message>
        <source>Move {customer} to its best place</source>
        <translation>ย้าย {customer} ไปลำดับที่ดีที่สุด</translation>
    </message>
    <message>
        <source>Pin {customer}</source>
        <translation>ตรึง {customer}</translation>
    </message>
    <message>
        <source>Unpin {customer}</source>
        <translation>เลิกตรึง {customer}</translation>
    </message>
    <message>
        <source>Start a new trip at {customer}</source>
        <translation>เริ่มเที่ยวใหม่ที่ {customer}</translation>
    </message>
    <message>
        <source>Join two trips of {vehicle}</source>
        <translation>รวมสองเที่ยวของ {vehicle}</translation>
    </message>
    <message>
        <source>Split the order of {customer}</source>
        <translation>แบ่งใบสั่งซื้อของ {customer}</translation>
    </message>
    <message>
        <source>Rejoin the order of {customer}</source>
        <translation>รวมใบสั่งซื้อของ {customer}</translation>
    </message>
    <message>
        <source>Unlock {vehicle}</source>
        <translation>ปลดล็อก {vehicle}</translation>
    </message>
    <message>
        <source>Lock {vehicle}</source>
        <translation>ล็อก {vehicle}</translation>
    </message>
    <message>
        <source>Swap {old} and {new}</source>
        <translation>สลับ {old} กับ {new}</translation>
    </message>
    <message>
        <source>Change {old} to {new}</source>
        <translation>เปลี่ยน {old} เป็น {new}</translation>
    </message>
    <message>
        <source>Take all stops off {vehicle}</source>
        <translation>นำทุกจุดส่งออกจาก {vehicle}</translation>
    </message>
    <message>
        <source>Keep a copy of this plan</source>
        <translation>เก็บสำเนาแผนนี้</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>เก็บไว้</translation>
    </message>
    <message>
        <source>Plan {number}</source>
        <translation>แผน {number}</translation>
    </message>
    <message>
        <source>Name the copy. You can compare it with another plan, or go back to it.</source>
        <translation>ตั้งชื่อสำเนา เพื่อใช้เปรียบเทียบกับแผนอื่นหรือย้อนกลับมาใช้ภายหลัง</translation>
    </message>
    <message>
        <source>Give it a name that no other plan of this date has.</source>
        <translation>โปรดตั้งชื่อที่ไม่ซ้ำกับแผนอื่นของวันเดียวกัน</translation>
    </message>
    <message>
        <source>Keep “{name}”</source>
        <translation>เก็บ “{name}”</translation>
    </message>
    <message>
        <source>How long Optimise searches. Thorough takes longest, and finds the cheapest plans.</source>
        <translation>ระยะเวลาที่ใช้จัดเส้นทาง แบบละเอียดใช้เวลานานที่สุดและได้แผนที่ประหยัดที่สุด</translation>
    </message>
    <message>
        <source>Re-plan</source>
        <translation>จัดแผนใหม่</translation>
    </message>
    <message>
        <source>Add depot and trucks…</source>
        <translation>เพิ่มคลังและรถ…</translation>
    </message>
    <message>
        <source>Selected stop</source>
        <translation>จุดส่งที่เลือก</translation>
    </message>
    <message>
        <source>Selected route</source>
        <translation>เส้นทางที่เลือก</translation>
    </message>
    <message>
        <source>No orders for {date}</source>
        <translation>ไม่มีใบสั่งของวันที่ {date}</translation>
    </message>
    <message>
        <source>Import the order list from Excel, type it in on the Orders page, or choose another date.</source>
        <translation>นำเข้ารายการใบสั่งจาก Excel กรอกในหน้า “ใบสั่ง” หรือเลือกวันอื่น</translation>
    </message>
    <message>
        <source>No trucks yet</source>
        <translation>ยังไม่มีรถ</translation>
    </message>
    <message>
        <source>No depots or trucks yet</source>
        <translation>ยังไม่มีคลังและรถ</translation>
    </message>
    <message>
        <source>{n} order to plan</source>
        <translation>มีใบสั่งซื้อ {n} รายการรอจัดเส้นทาง</translation>
    </message>
    <message>
        <source>{n} orders to plan</source>
        <translation>มีใบสั่งซื้อ {n} รายการรอจัดเส้นทาง</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <translation>กำลังหาแผนแรก…</translation>
    </message>
    <message>
        <source>Optimise chooses the trucks and their routes.</source>
        <translation>กด “จัดเส้นทาง” แล้วโปรแกรมจะเลือกรถและเส้นทางให้</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>สต็อก</translation>
    </message>
    <message>
        <source>Idle ({count})</source>
        <translation>รถว่าง ({count})</translation>
    </message>
    <message>
        <source>Carry all to later dates</source>
        <translation>ยกทั้งหมดไปวันส่งถัดไป</translation>
    </message>
    <message>
        <source>Each order goes to its customer's next delivery day.</source>
        <translation>ใบสั่งซื้อแต่ละรายการจะย้ายไปวันรับสินค้าถัดไปของลูกค้า</translation>
    </message>
    <message>
        <source>Close the day</source>
        <translation>ปิดงานของวัน</translation>
    </message>
    <message>
        <source>Find a customer or truck</source>
        <translation>ค้นหาลูกค้าหรือรถ</translation>
    </message>
    <message>
        <source>Enter arrival times</source>
        <translation>กรอกเวลาถึง</translation>
    </message>
    <message>
        <source>Trays swapped one for one</source>
        <translation>แลกแผงคืนครบจำนวน</translation>
    </message>
    <message>
        <source>Each customer gave back as many as were delivered, unless you have typed a figure.</source>
        <translation>ลูกค้าทุกรายคืนเท่ากับจำนวนที่ส่ง ยกเว้นรายที่พิมพ์จำนวนไว้แล้ว</translation>
    </message>
    <message>
        <source>By order</source>
        <translation>ตามใบสั่ง</translation>
    </message>
    <message>
        <source>By truck</source>
        <translation>ตามรถ</translation>
    </message>
    <message>
        <source>Move what was not delivered to</source>
        <translation>ย้ายของที่ยังไม่ได้ส่งไปวันที่</translation>
    </message>
    <message>
        <source>Everything counts as planned unless you change it. Choose an order to change its quantities.</source>
        <translation>ทุกอย่างถือว่าเป็นไปตามแผน เว้นแต่จะแก้ไข เลือกใบสั่งเพื่อแก้จำนวนที่ส่ง</translation>
    </message>
    <message>
        <source>{count} only in part</source>
        <translation>ส่งได้บางส่วน {count}</translation>
    </message>
    <message>
        <source>If a customer does not receive on that date, the order goes to their next delivery day.</source>
        <translation>หากลูกค้าไม่รับของในวันนั้น ใบสั่งซื้อจะย้ายไปวันรับของถัดไปของลูกค้า</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>ส่งไม่สำเร็จ</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>ถูกยกเลิก</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>เวลาถึง</translation>
    </message>
    <message>
        <source>Back: {pack}</source>
        <translation>รับคืน: {pack}</translation>
    </message>
    <message>
        <source>Optional. RideDesk learns driving times from these.</source>
        <translation>ไม่บังคับ RideDesk ใช้เวลาเหล่านี้ปรับเวลาขับรถให้แม่นขึ้น</translation>
    </message>
    <message>
        <source>with the {n} order that was on no truck</source>
        <translation>พร้อมใบสั่งซื้อที่ตกค้าง {n} รายการ</translation>
    </message>
    <message>
        <source>with the {n} orders that were on no truck</source>
        <translation>พร้อมใบสั่งซื้อที่ตกค้าง {n} รายการ</translation>
    </message>
    <message>
        <source>By depot</source>
        <translation>ตามคลัง</translation>
    </message>
    <message>
        <source>By carrier</source>
        <translation>ตามผู้ขนส่ง</translation>
    </message>
    <message>
        <source>Say where the depot is and which trucks you hire, or import them from Excel.</source>
        <translation>ระบุที่ตั้งคลังและรถที่จ้างได้ หรือนำเข้าจาก Excel</translation>
    </message>
    <message>
        <source>More</source>
        <translation>เพิ่มเติม</translation>
    </message>
    <message>
        <source>Unserved ({count})</source>
        <translation>ตกค้าง ({count})</translation>
    </message>
    <message>
        <source>Cannot serve ({count})</source>
        <translation>ส่งไม่ได้ ({count})</translation>
    </message>
    <message>
        <source>Idle trucks ({count})</source>
        <translation>รถว่าง ({count})</translation>
    </message>
    <message>
        <source>Carry all to {date}</source>
        <translation>ยกทั้งหมดไปวันที่ {date}</translation>
    </message>
    <message>
        <source>Continues on the next page</source>
        <translation>มีต่อหน้าถัดไป</translation>
    </message>
    <message>
        <source>Give --roads or --osrm, not both.</source>
        <translation>ระบุ --roads หรือ --osrm อย่างใดอย่างหนึ่งเท่านั้น</translation>
    </message>
    <message>
        <source>--detour is not used: the roads give their own kilometres.</source>
        <translation>ไม่ได้ใช้ --detour เพราะวัดระยะทางตามถนนจริงอยู่แล้ว</translation>
    </message>
    <message>
        <source>--speed {speed:g} is not used on roads, which have their own speeds.</source>
        <translation>ไม่ได้ใช้ --speed {speed:g} กับถนนจริง เพราะถนนมีความเร็วของตัวเอง</translation>
    </message>
    <message>
        <source>These times allow for no traffic, so towns are too quick. Add --speed towns, --time-factor or --driven.</source>
        <translation>เวลานี้ไม่ได้คิดรถติด ในเมืองจึงสั้นกว่าจริง ให้เพิ่ม --speed towns, --time-factor หรือ --driven</translation>
    </message>
    <message>
        <source>Issued and closed dates keep their times.</source>
        <translation>วันที่ออกแผนหรือปิดงานแล้วยังใช้เวลาเดิม</translation>
    </message>
    <message>
        <source>To use it, name it with --roads or --osrm.</source>
        <translation>หากต้องการใช้ ให้ระบุด้วย --roads หรือ --osrm</translation>
    </message>
    <message>
        <source>The prepared map could not be used. Try again, and it is prepared afresh.</source>
        <translation>ใช้แผนที่ซึ่งเตรียมไว้ไม่ได้ โปรดลองอีกครั้ง โปรแกรมจะเตรียมให้ใหม่</translation>
    </message>
    <message>
        <source>The server {address} did not answer within {seconds:g} seconds.</source>
        <translation>เซิร์ฟเวอร์ {address} ไม่ตอบภายใน {seconds:g} วินาที</translation>
    </message>
    <message>
        <source>The server {address} cannot be reached. Check the address and the network. ({cause})</source>
        <translation>ติดต่อเซิร์ฟเวอร์ {address} ไม่ได้ โปรดตรวจสอบที่อยู่และเครือข่าย ({cause})</translation>
    </message>
    <message>
        <source>The server {address} is busy. What was measured is kept: try again later.</source>
        <translation>เซิร์ฟเวอร์ {address} ไม่ว่าง ระยะทางที่วัดแล้วถูกเก็บไว้ โปรดลองใหม่ภายหลัง</translation>
    </message>
    <message>
        <source>The server {address} refused the request: {cause}</source>
        <translation>เซิร์ฟเวอร์ {address} ปฏิเสธคำขอ: {cause}</translation>
    </message>
    <message>
        <source>{address} did not answer as an OSRM server does. Check the address. ({cause})</source>
        <translation>{address} ไม่ได้ตอบแบบเซิร์ฟเวอร์ OSRM โปรดตรวจสอบที่อยู่ ({cause})</translation>
    </message>
    <message>
        <source>“{address}” is not a server's address. Write it like http://192.168.1.20:5000.</source>
        <translation>“{address}” ไม่ใช่ที่อยู่เซิร์ฟเวอร์ ให้กรอกแบบ http://192.168.1.20:5000</translation>
    </message>
    <message>
        <source>Downloading the map of Thailand…</source>
        <translation>กำลังดาวน์โหลดแผนที่ประเทศไทย…</translation>
    </message>
    <message>
        <source>Preparing the map, step 1 of 3: cutting out your area…</source>
        <translation>กำลังเตรียมแผนที่ ขั้นที่ 1 จาก 3: ตัดเฉพาะพื้นที่ของคุณ…</translation>
    </message>
    <message>
        <source>Preparing the map, step 2 of 3: finding the roads that a truck can use…</source>
        <translation>กำลังเตรียมแผนที่ ขั้นที่ 2 จาก 3: หาถนนที่รถบรรทุกใช้ได้…</translation>
    </message>
    <message>
        <source>Preparing the map, step 3 of 3: indexing the roads…</source>
        <translation>กำลังเตรียมแผนที่ ขั้นที่ 3 จาก 3: ทำดัชนีถนน…</translation>
    </message>
    <message>
        <source>Measuring distances along the roads…</source>
        <translation>กำลังวัดระยะทางตามถนน…</translation>
    </message>
    <message>
        <source>Drawing the routes along the roads…</source>
        <translation>กำลังวาดเส้นทางตามถนน…</translation>
    </message>
    <message>
        <source>{file} gives no kilometres between this project's depots and customers. It needs columns From, To and km, or a grid with their names along the top and down the side.</source>
        <translation>{file} ไม่มีระยะทางระหว่างคลังและลูกค้าของโปรเจกต์นี้ ต้องมีคอลัมน์ From, To และ km หรือเป็นตารางไขว้ที่มีชื่ออยู่ด้านบนและด้านข้าง</translation>
    </message>
    <message>
        <source>Minutes with no kilometres are not used: {count:,}.</source>
        <translation>เวลาที่ไม่มีระยะทางกำกับจะไม่ถูกใช้: {count:,} รายการ</translation>
    </message>
    <message>
        <source>0 km between two places is taken as not known.</source>
        <translation>ระยะ 0 กม. ระหว่างสองจุดถือว่าไม่ทราบระยะ</translation>
    </message>
    <message>
        <source>{start} to {end} was already given as {figure:g}, which stands.</source>
        <translation>{start} ถึง {end} ระบุไว้แล้วเป็น {figure:g} จึงใช้ค่าเดิม</translation>
    </message>
    <message>
        <source>Several customers are called {name}. Write the customer's code instead.</source>
        <translation>มีลูกค้าชื่อ {name} หลายราย โปรดใช้รหัสลูกค้าแทน</translation>
    </message>
    <message>
        <source>{name} is not a depot, or a customer with a location.</source>
        <translation>{name} ไม่ใช่คลังหรือลูกค้าที่มีตำแหน่ง</translation>
    </message>
    <message>
        <source>{algorithm} has no setting called {name}.</source>
        <translation>{algorithm} ไม่มีค่าตั้งชื่อ {name}</translation>
    </message>
    <message>
        <source>For {algorithm}, {name} must be from {least} to {most}.</source>
        <translation>สำหรับ {algorithm} ค่า {name} ต้องอยู่ระหว่าง {least} ถึง {most}</translation>
    </message>
    <message>
        <source>Default engine</source>
        <translation>ระบบจัดเส้นทางหลัก</translation>
    </message>
    <message>
        <source>RI-DE as printed</source>
        <translation>RI-DE ตามบทความ</translation>
    </message>
    <message>
        <source>Exact model</source>
        <translation>แบบจำลองแม่นตรง</translation>
    </message>
    <message>
        <source>{file}, row {row}: give an instance's name, a comma, and a cost above zero.</source>
        <translation>{file} แถว {row}: ให้ระบุชื่อโจทย์ จุลภาค และต้นทุนที่มากกว่าศูนย์</translation>
    </message>
    <message>
        <source>{folder} holds no instances.</source>
        <translation>ไม่มีโจทย์ใน {folder}</translation>
    </message>
    <message>
        <source>This day has no order that can be planned.</source>
        <translation>วันดังกล่าวไม่มีใบสั่งที่จัดแผนได้</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>การลู่เข้า</translation>
    </message>
    <message>
        <source>Share of the run, %</source>
        <translation>สัดส่วนของการรัน (%)</translation>
    </message>
    <message>
        <source>Mean best cost</source>
        <translation>ต้นทุนดีที่สุดเฉลี่ย</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>กราฟ</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>ระยะทาง</translation>
    </message>
    <message>
        <source>Straight lines (an estimate)</source>
        <translation>เส้นตรง (ค่าประมาณ)</translation>
    </message>
    <message>
        <source>Roads from a map file (offline)</source>
        <translation>ถนนจากไฟล์แผนที่ (ออฟไลน์)</translation>
    </message>
    <message>
        <source>Roads from an OSRM server</source>
        <translation>ถนนจากเซิร์ฟเวอร์ OSRM</translation>
    </message>
    <message>
        <source>The places of your depots and customers are sent to this address.</source>
        <translation>พิกัดคลังและลูกค้าของคุณจะถูกส่งไปยังที่อยู่นี้</translation>
    </message>
    <message>
        <source>Furthest that a place may be from a road (km)</source>
        <translation>ระยะห่างจากถนนสูงสุดที่ยอมรับ (กม.)</translation>
    </message>
    <message>
        <source>Choose a map file.</source>
        <translation>โปรดเลือกไฟล์แผนที่</translation>
    </message>
    <message>
        <source>As the country</source>
        <translation>ตามประเทศ</translation>
    </message>
    <message>
        <source>On the left</source>
        <translation>ชิดซ้าย</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>ชิดขวา</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>เลือก…</translation>
    </message>
    <message>
        <source>Download Thailand’s roads</source>
        <translation>ดาวน์โหลดถนนของประเทศไทย</translation>
    </message>
    <message>
        <source>A few hundred MB from OpenStreetMap, once. You can go on working meanwhile.</source>
        <translation>โหลดจาก OpenStreetMap ครั้งเดียว ขนาดหลายร้อย MB ระหว่างนั้นทำงานต่อได้</translation>
    </message>
    <message>
        <source>Driving times</source>
        <translation>เวลาเดินทาง</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>สูง (ม.)</translation>
    </message>
    <message>
        <source>Width (m)</source>
        <translation>กว้าง (ม.)</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>ยาว (ม.)</translation>
    </message>
    <message>
        <source>Weight (t)</source>
        <translation>น้ำหนัก (ตัน)</translation>
    </message>
    <message>
        <source>Top km/h</source>
        <translation>สูงสุด กม./ชม.</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>การขับรถ</translation>
    </message>
    <message>
        <source>An OpenStreetMap file of your country (.osm.pbf), such as from download.geofabrik.de. Routes keep to roads that this truck may use:</source>
        <translation>ไฟล์ OpenStreetMap ของประเทศ (.osm.pbf) เช่น จาก download.geofabrik.de เส้นทางจะใช้เฉพาะถนนที่รถขนาดนี้วิ่งได้:</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>ลองอีกครั้ง</translation>
    </message>
    <message>
        <source>Allow it</source>
        <translation>อนุญาต</translation>
    </message>
    <message>
        <source>Use the new map</source>
        <translation>ใช้แผนที่ฉบับใหม่</translation>
    </message>
    <message>
        <source>This plan is shown with the road distances that were saved with it.</source>
        <translation>แผนนี้แสดงด้วยระยะทางถนนที่บันทึกไว้พร้อมแผน</translation>
    </message>
    <message>
        <source>Distances…</source>
        <translation>ระยะทาง…</translation>
    </message>
    <message>
        <source>Measuring the roads was cancelled.</source>
        <translation>ยกเลิกการวัดระยะทางตามถนนแล้ว</translation>
    </message>
    <message>
        <source>Use a distance for the way back too, where the table gives only one way</source>
        <translation>ถ้าตารางมีแค่ขาเดียว ให้ใช้ระยะเดียวกันกับขากลับด้วย</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>เอาออก</translation>
    </message>
    <message>
        <source>From Excel, with columns From, To, km and Minutes, or as a grid. It comes first, and the choice above fills its gaps.</source>
        <translation>จาก Excel ที่มีคอลัมน์ From, To, km และ Minutes หรือเป็นตารางไขว้ จะใช้ตารางนี้ก่อน ส่วนที่ขาดจึงใช้ตัวเลือกด้านบน</translation>
    </message>
    <message>
        <source>Your own table of distances</source>
        <translation>ตารางระยะทางของคุณเอง</translation>
    </message>
    <message>
        <source>No table is in use.</source>
        <translation>ยังไม่ได้ใช้ตาราง</translation>
    </message>
    <message>
        <source>{n} distance from {file}</source>
        <translation>ระยะทาง {n} รายการจาก {file}</translation>
    </message>
    <message>
        <source>{n} distances from {file}</source>
        <translation>ระยะทาง {n} รายการจาก {file}</translation>
    </message>
    <message>
        <source>Solve a benchmark</source>
        <translation>แก้โจทย์มาตรฐาน</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>แก้โจทย์</translation>
    </message>
    <message>
        <source>The cost will fall here as better plans are found.</source>
        <translation>กราฟต้นทุนจะลดลงที่นี่เมื่อพบแผนที่ดีขึ้น</translation>
    </message>
    <message>
        <source>Save the solution…</source>
        <translation>บันทึกคำตอบ…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>กำลังค้นหา…</translation>
    </message>
    <message>
        <source>Customers {customers:,} · depots {depots:,} · vehicles {vehicles:,}</source>
        <translation>ลูกค้า {customers:,} · คลัง {depots:,} · รถ {vehicles:,}</translation>
    </message>
    <message>
        <source>Generation {number:,}</source>
        <translation>รอบที่ {number:,}</translation>
    </message>
    <message>
        <source>Finished.</source>
        <translation>เสร็จแล้ว</translation>
    </message>
    <message>
        <source>Cost {cost:,.2f} · routes {routes}</source>
        <translation>ต้นทุน {cost:,.2f} · {routes} เส้นทาง</translation>
    </message>
    <message>
        <source>Left out: {n}</source>
        <translation>ตกค้าง: {n}</translation>
    </message>
    <message>
        <source>Best known {cost:,.2f}</source>
        <translation>ดีที่สุดที่ทราบ {cost:,.2f}</translation>
    </message>
    <message>
        <source>Gap {gap:z.2f}%</source>
        <translation>ส่วนต่าง {gap:z.2f}%</translation>
    </message>
    <message>
        <source>Compare algorithms</source>
        <translation>เปรียบเทียบอัลกอริทึม</translation>
    </message>
    <message>
        <source>Save as a workbook…</source>
        <translation>บันทึกเป็นสมุดงาน…</translation>
    </message>
    <message>
        <source>Choose at least one instance and one algorithm.</source>
        <translation>โปรดเลือกโจทย์และอัลกอริทึมอย่างน้อยอย่างละหนึ่งรายการ</translation>
    </message>
    <message>
        <source>This day, {date}</source>
        <translation>วันที่เลือก {date}</translation>
    </message>
    <message>
        <source>25 small instances in the paper's shapes</source>
        <translation>โจทย์ขนาดเล็ก 25 ข้อตามรูปแบบในบทความ</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>โจทย์</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>เพิ่มไฟล์…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>ล้าง</translation>
    </message>
    <message>
        <source>Runs of each</source>
        <translation>จำนวนครั้งที่รัน</translation>
    </message>
    <message>
        <source>The paper's parameters…</source>
        <translation>พารามิเตอร์ตามบทความ…</translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation>อัลกอริทึม</translation>
    </message>
    <message>
        <source>The paper's parameters</source>
        <translation>พารามิเตอร์ตามบทความ</translation>
    </message>
    <message>
        <source>Automatic is the value in the paper.</source>
        <translation>“อัตโนมัติ” คือค่าที่ใช้ในบทความ</translation>
    </message>
    <message>
        <source>Saved as {file}.</source>
        <translation>บันทึกเป็น {file} แล้ว</translation>
    </message>
    <message>
        <source>Each algorithm's curve is drawn here as its runs finish.</source>
        <translation>กราฟของแต่ละอัลกอริทึมจะแสดงที่นี่เมื่อรันเสร็จ</translation>
    </message>
    <message>
        <source>Open a Cordeau or VRPLIB file</source>
        <translation>เปิดไฟล์ Cordeau หรือ VRPLIB</translation>
    </message>
    <message>
        <source>Share of vectors re-initialised (Ps)</source>
        <translation>สัดส่วนเวกเตอร์ที่สุ่มใหม่ (Ps)</translation>
    </message>
    <message>
        <source>Largest share of customers moved (k)</source>
        <translation>สัดส่วนสูงสุดของลูกค้าที่ย้าย (k)</translation>
    </message>
    <message>
        <source>Also try swap, insert and 2-opt</source>
        <translation>ลอง swap, insert และ 2-opt ด้วย</translation>
    </message>
    <message>
        <source>Follow the paper word for word (much slower)</source>
        <translation>ทำตามบทความทุกประการ (ช้ากว่ามาก)</translation>
    </message>
    <message>
        <source>Compare algorithms…</source>
        <translation>เปรียบเทียบอัลกอริทึม…</translation>
    </message>
    <message>
        <source>Open a Cordeau or VRPLIB file…</source>
        <translation>เปิดไฟล์ Cordeau หรือ VRPLIB…</translation>
    </message>
    <message>
        <source>near {town}</source>
        <translation>ใกล้{town}</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>ลบออก</translation>
    </message>
    <message>
        <source>{name} already has an order for this date: {details}.</source>
        <translation>{name} มีใบสั่งของวันที่นี้อยู่แล้ว [{details}]</translation>
    </message>
    <message>
        <source>This row replaces it.</source>
        <translation>แถวนี้จะแทนที่ใบสั่งนั้น</translation>
    </message>
    <message>
        <source>This row is added as a further order.</source>
        <translation>แถวนี้จะเพิ่มเป็นอีกใบสั่งหนึ่ง</translation>
    </message>
    <message>
        <source>The result was not written: the disk is full.</source>
        <translation>เขียนผลลัพธ์ไม่ได้ เพราะดิสก์เต็ม</translation>
    </message>
    <message>
        <source>Sorry, RideDesk could not finish that, through a fault of its own.</source>
        <translation>ขออภัย RideDesk ทำรายการนี้ไม่สำเร็จ เนื่องจากข้อผิดพลาดของโปรแกรมเอง</translation>
    </message>
    <message>
        <source>The folder of {file} is read-only, full or out of reach.</source>
        <translation>โฟลเดอร์ของ {file} เป็นแบบอ่านอย่างเดียว เต็ม หรือเข้าถึงไม่ได้</translation>
    </message>
    <message>
        <source>{user} has had {file} open on {pc} since {date} {time}.</source>
        <translation>{user} เปิด {file} อยู่ที่เครื่อง {pc} ตั้งแต่วันที่ {date} เวลา {time}</translation>
    </message>
    <message>
        <source>{file} is marked as read-only.</source>
        <translation>{file} ถูกตั้งเป็นแบบอ่านอย่างเดียว</translation>
    </message>
    <message>
        <source>It was saved by an earlier RideDesk, and could not be upgraded. {cause}</source>
        <translation>ไฟล์นี้บันทึกด้วย RideDesk รุ่นก่อน และอัปเกรดไม่ได้ {cause}</translation>
    </message>
    <message>
        <source>This project is open for reading only. {cause}</source>
        <translation>โปรเจกต์นี้เปิดแบบอ่านอย่างเดียว: {cause}</translation>
    </message>
    <message>
        <source>{file} was changed by another program.</source>
        <translation>{file} ถูกโปรแกรมอื่นแก้ไข</translation>
    </message>
    <message>
        <source>Sorry, RideDesk could not finish that, through a fault of its own. Your changes are saved.</source>
        <translation>ขออภัย RideDesk ทำรายการนี้ไม่สำเร็จ เนื่องจากข้อผิดพลาดของโปรแกรมเอง การเปลี่ยนแปลงของคุณบันทึกไว้แล้ว</translation>
    </message>
    <message>
        <source>Open as a new project</source>
        <translation>เปิดเป็นโปรเจกต์ใหม่</translation>
    </message>
    <message>
        <source>Backups of {name}</source>
        <translation>ข้อมูลสำรองของ {name}</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>กู้คืน</translation>
    </message>
    <message>
        <source>A backup opens as a new project, and the file above stays as it is.</source>
        <translation>ข้อมูลสำรองจะเปิดเป็นโปรเจกต์ใหม่ ส่วนไฟล์ข้างต้นจะไม่เปลี่ยนแปลง</translation>
    </message>
    <message>
        <source>Restore takes the whole project back to that time. What it holds now is backed up first.</source>
        <translation>การกู้คืนจะย้อนทั้งโปรเจกต์กลับไป ณ เวลานั้น โดยสำรองข้อมูลปัจจุบันไว้ก่อน</translation>
    </message>
    <message>
        <source>before an upgrade</source>
        <translation>ก่อนอัปเกรด</translation>
    </message>
    <message>
        <source>before a backup was restored</source>
        <translation>ก่อนกู้คืนข้อมูลสำรอง</translation>
    </message>
    <message>
        <source>before the file was replaced</source>
        <translation>ก่อนไฟล์ถูกแทนที่</translation>
    </message>
    <message>
        <source>last day: {date}</source>
        <translation>วันล่าสุด: {date}</translation>
    </message>
    <message>
        <source>this PC cannot read it. Open it in Excel, and save it as .xlsx.</source>
        <translation>เครื่องนี้อ่านไฟล์นี้ไม่ได้ โปรดเปิดใน Excel แล้วบันทึกเป็น .xlsx</translation>
    </message>
    <message>
        <source>The link {link} does not lead to a map.</source>
        <translation>ลิงก์ {link} ไม่ได้พาไปยังแผนที่</translation>
    </message>
    <message>
        <source>The link {link} cannot be reached. Check the internet connection, and try again.</source>
        <translation>เปิดลิงก์ {link} ไม่ได้ โปรดตรวจสอบอินเทอร์เน็ต แล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>The link {link} leads to no coordinates. Open it in a browser, and copy the full address from there.</source>
        <translation>ลิงก์ {link} ไม่มีพิกัด ให้เปิดในเบราว์เซอร์ แล้วคัดลอกลิงก์เต็มจากที่นั่น</translation>
    </message>
    <message>
        <source>“{address}” is not an address of map tiles. Write it like {example}</source>
        <translation>“{address}” ไม่ใช่ที่อยู่ของภาพแผนที่ โปรดเขียนแบบ {example}</translation>
    </message>
    <message>
        <source>Enter the credit that the provider of the tiles asks for.</source>
        <translation>โปรดกรอกข้อความเครดิต ที่ผู้ให้บริการแผนที่กำหนด</translation>
    </message>
    <message>
        <source>{cell} is not a list of products. Write it like Eggs × 40 trays.</source>
        <translation>{cell} ไม่ใช่รายการสินค้า โปรดเขียนแบบ ไข่ไก่ × 40 แผง</translation>
    </message>
    <message>
        <source>{cell} is not a list of weekdays. Write it like Mon, Wed, Fri.</source>
        <translation>{cell} ไม่ใช่วันในสัปดาห์ โปรดเขียนแบบ จ., พ., ศ.</translation>
    </message>
    <message>
        <source>No rates were found. A rate table has zones or distances down the side, and trucks across the top.</source>
        <translation>ไม่พบอัตราค่าขนส่ง ตารางอัตราต้องมีโซนหรือระยะทางในแนวตั้ง และประเภทรถในแนวนอน</translation>
    </message>
    <message>
        <source>{vehicle} cannot be used: its hours leave no time to load while {depot} is open.</source>
        <translation>ใช้ {vehicle} ไม่ได้ เพราะเวลาทำงานของรถ ไม่พอให้ขึ้นของขณะที่ {depot} เปิด</translation>
    </message>
    <message>
        <source>A ban is for “{vehicle}”, and the fleet has no such name. Correct it on the Bans page.</source>
        <translation>มีเวลาห้ามวิ่งสำหรับ “{vehicle}” แต่ไม่มีรถชื่อนี้ ให้แก้ที่หน้าห้ามวิ่ง</translation>
    </message>
    <message>
        <source>No truck has a price for {n} customer: {names}.</source>
        <translation>ไม่มีรถคันใดมีราคาสำหรับลูกค้า {n} ราย: {names}</translation>
    </message>
    <message>
        <source>No truck has a price for {n} customers: {names}.</source>
        <translation>ไม่มีรถคันใดมีราคาสำหรับลูกค้า {n} ราย: {names}</translation>
    </message>
    <message>
        <source>{n} order needs “{need}”, which no truck has. Add it to a truck's Has, or correct the Needs.</source>
        <translation>ใบสั่งซื้อ {n} รายการต้องใช้ “{need}” แต่ไม่มีรถคันใดมี ให้เพิ่มในช่อง อุปกรณ์ ของรถ หรือแก้ช่อง รถต้องมี</translation>
    </message>
    <message>
        <source>{n} orders need “{need}”, which no truck has. Add it to a truck's Has, or correct the Needs.</source>
        <translation>ใบสั่งซื้อ {n} รายการต้องใช้ “{need}” แต่ไม่มีรถคันใดมี ให้เพิ่มในช่อง อุปกรณ์ ของรถ หรือแก้ช่อง รถต้องมี</translation>
    </message>
    <message>
        <source>{customer}: the order's Last date was {date}.</source>
        <translation>{customer}: ใบสั่งนี้ส่งได้ถึงวันที่ {date} ซึ่งผ่านมาแล้ว</translation>
    </message>
    <message>
        <source>{customer} takes deliveries on {days}, but this order is on {date}.</source>
        <translation>{customer} รับของวัน {days} แต่ใบสั่งนี้อยู่ในวัน {date}</translation>
    </message>
    <message>
        <source>{date} is closed. To change it, reopen it on the Plan page.</source>
        <translation>วันที่ {date} ปิดงานแล้ว หากต้องการแก้ไข ให้เปิดงานอีกครั้งที่หน้าแผน</translation>
    </message>
    <message>
        <source>Address, coordinates, link or Plus Code</source>
        <translation>ที่อยู่ พิกัด ลิงก์ หรือ Plus Code</translation>
    </message>
    <message>
        <source>Map…</source>
        <translation>แผนที่…</translation>
    </message>
    <message>
        <source>This is a short link. Click Map… to follow it.</source>
        <translation>นี่เป็นลิงก์ย่อ คลิก แผนที่… เพื่อเปิดลิงก์</translation>
    </message>
    <message>
        <source>Roughly at {area}</source>
        <translation>ตำแหน่งคร่าว ๆ ที่ {area}</translation>
    </message>
    <message>
        <source>This could be several places. Add the district and province, or click Map…</source>
        <translation>ที่อยู่นี้เป็นได้หลายแห่ง ให้เพิ่มอำเภอและจังหวัด หรือคลิก แผนที่…</translation>
    </message>
    <message>
        <source>Not found. Add the district and province, or click Map…</source>
        <translation>ไม่พบที่อยู่นี้ ให้เพิ่มอำเภอและจังหวัด หรือคลิก แผนที่…</translation>
    </message>
    <message>
        <source>Address, town, coordinates or link</source>
        <translation>ที่อยู่ ชื่อเมือง พิกัด หรือลิงก์</translation>
    </message>
    <message>
        <source>Follow this link on the internet</source>
        <translation>เปิดลิงก์นี้ทางอินเทอร์เน็ต</translation>
    </message>
    <message>
        <source>Search in the browser</source>
        <translation>ค้นหาในเบราว์เซอร์</translation>
    </message>
    <message>
        <source>Search Google Maps for the address. Then paste the link or coordinates here.</source>
        <translation>ค้นหาที่อยู่ใน Google Maps แล้วนำลิงก์หรือพิกัดมาวางที่นี่</translation>
    </message>
    <message>
        <source>Nothing has that name or address.</source>
        <translation>ไม่พบชื่อหรือที่อยู่นี้</translation>
    </message>
    <message>
        <source>Click the exact spot on the map, or paste coordinates, a link or a Plus Code.</source>
        <translation>คลิกจุดที่แน่นอนบนแผนที่ หรือวางพิกัด ลิงก์ หรือ Plus Code</translation>
    </message>
    <message>
        <source>Following the link…</source>
        <translation>กำลังเปิดลิงก์…</translation>
    </message>
    <message>
        <source>Issue the plan for {date} before closing it.</source>
        <translation>ต้องออกแผนของวันที่ {date} ก่อนปิดงาน</translation>
    </message>
    <message>
        <source>Orders can only move to a later date.</source>
        <translation>ย้ายใบสั่งซื้อได้เฉพาะไปวันหลังจากนี้</translation>
    </message>
    <message>
        <source>Close {date}</source>
        <translation>ปิดงานของวันที่ {date}</translation>
    </message>
    <message>
        <source>Reopen {date}</source>
        <translation>เปิดงานของวันที่ {date} อีกครั้ง</translation>
    </message>
    <message>
        <source>Row {row}: {cause} Nothing was pasted.</source>
        <translation>แถว {row}: {cause} จึงยังไม่ได้วางข้อมูล</translation>
    </message>
    <message>
        <source>The address of {name} has changed from {address}.</source>
        <translation>ที่อยู่ของ {name} เปลี่ยนไปจาก {address}</translation>
    </message>
    <message>
        <source>Its place is kept until you check it under Customers to place.</source>
        <translation>จะใช้ตำแหน่งเดิม จนกว่าจะตรวจสอบใน ลูกค้าที่รอปักหมุด</translation>
    </message>
    <message>
        <source>No district was recognised in the address {address}, so it has no place yet.</source>
        <translation>ไม่พบชื่ออำเภอในที่อยู่ {address} จึงยังไม่มีตำแหน่ง</translation>
    </message>
    <message>
        <source>The address {address} may mean several places, so it has none yet: {names}</source>
        <translation>ที่อยู่ {address} อาจหมายถึงหลายแห่ง จึงยังไม่มีตำแหน่ง: {names}</translation>
    </message>
    <message>
        <source>Where is {address}?</source>
        <translation>{address} อยู่ที่ใด</translation>
    </message>
    <message>
        <source>Place it later</source>
        <translation>ปักหมุดภายหลัง</translation>
    </message>
    <message>
        <source>This order is now divided between dates, so its new amount is not imported.</source>
        <translation>ใบสั่งนี้ถูกแบ่งส่งหลายวันแล้ว จึงไม่นำเข้าจำนวนใหม่</translation>
    </message>
    <message>
        <source>{name} has a like order, moved from {date}. This row is taken to be that order.</source>
        <translation>{name} มีใบสั่งที่เหมือนกัน ซึ่งเลื่อนมาจาก {date} จึงถือว่าแถวนี้คือใบสั่งนั้น</translation>
    </message>
    <message>
        <source>Is this the order of {name} from {date}?</source>
        <translation>นี่คือใบสั่งของ {name} จากวันที่ {date} ใช่หรือไม่</translation>
    </message>
    <message>
        <source>The same order</source>
        <translation>ใบสั่งเดิม</translation>
    </message>
    <message>
        <source>A further order</source>
        <translation>ใบสั่งใหม่</translation>
    </message>
    <message>
        <source>This order has moved to {date}, and stays there.</source>
        <translation>ใบสั่งนี้เลื่อนไป {date} แล้ว และยังคงอยู่วันนั้น</translation>
    </message>
    <message>
        <source>The fleet has no vehicle called {name}, so no truck may go here.</source>
        <translation>ไม่มีรถชื่อ {name} ในรายการรถ จึงไม่มีรถคันใดไปส่งที่นี่ได้</translation>
    </message>
    <message>
        <source>No vehicle in the fleet is known to be {cell} or smaller. Add one, and import this list again.</source>
        <translation>ไม่มีรถที่ทราบว่ามีขนาดไม่เกิน {cell} โปรดเพิ่มรถ แล้วนำเข้ารายการนี้อีกครั้ง</translation>
    </message>
    <message>
        <source>This row is the same as an earlier one of its order. Both are imported.</source>
        <translation>แถวนี้ซ้ำกับแถวก่อนหน้าในใบสั่งเดียวกัน นำเข้าทั้งสองแถว</translation>
    </message>
    <message>
        <source>No order has the number {number}.</source>
        <translation>ไม่มีใบสั่งเลขที่ {number}</translation>
    </message>
    <message>
        <source>This order has no lines.</source>
        <translation>ใบสั่งนี้ไม่มีรายการสินค้า</translation>
    </message>
    <message>
        <source>{column} is {role}</source>
        <translation>{column} คือ {role}</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>กระบะ</translation>
    </message>
    <message>
        <source>4-wheel</source>
        <translation>4 ล้อ</translation>
    </message>
    <message>
        <source>6-wheel</source>
        <translation>6 ล้อ</translation>
    </message>
    <message>
        <source>10-wheel</source>
        <translation>10 ล้อ</translation>
    </message>
    <message>
        <source>Other dates</source>
        <translation>ช่วงวันที่อื่น</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>ช่วงวันที่</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>เดือนนี้</translation>
    </message>
    <message>
        <source>All issued dates</source>
        <translation>ทุกวันที่ออกแผนแล้ว</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>สัปดาห์นี้</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>สัปดาห์ก่อน</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>เดือนก่อน</translation>
    </message>
    <message>
        <source>This year</source>
        <translation>ปีนี้</translation>
    </message>
    <message>
        <source>Capacity ({unit})</source>
        <translation>บรรทุกได้ ({unit})</translation>
    </message>
    <message>
        <source>Tick at least one type of truck, and say how many you can hire.</source>
        <translation>โปรดเลือกรถอย่างน้อยหนึ่งประเภท และระบุจำนวนคันที่จ้างได้</translation>
    </message>
    <message>
        <source>The orders have no weights. Say how many {units} one {vehicle} carries.</source>
        <translation>ใบสั่งไม่มีน้ำหนัก โปรดระบุว่ารถ {vehicle} หนึ่งคันบรรทุกได้กี่{units}</translation>
    </message>
    <message>
        <source>Drivers and plates…</source>
        <translation>คนขับและทะเบียนรถ…</translation>
    </message>
    <message>
        <source>Copy as a message</source>
        <translation>คัดลอกเป็นข้อความ</translation>
    </message>
    <message>
        <source>The route with its map links, to paste into LINE</source>
        <translation>เส้นทางพร้อมลิงก์แผนที่ สำหรับวางใน LINE</translation>
    </message>
    <message>
        <source>The truck has left</source>
        <translation>รถออกไปแล้ว</translation>
    </message>
    <message>
        <source>It has left on its next trip</source>
        <translation>รถออกเที่ยวถัดไปแล้ว</translation>
    </message>
    <message>
        <source>The truck has broken down…</source>
        <translation>รถเสีย…</translation>
    </message>
    <message>
        <source>Mark as failed</source>
        <translation>บันทึกว่าส่งไม่สำเร็จ</translation>
    </message>
    <message>
        <source>Mark as cancelled</source>
        <translation>บันทึกว่าถูกยกเลิก</translation>
    </message>
    <message>
        <source>Mark as delivered</source>
        <translation>บันทึกว่าส่งแล้ว</translation>
    </message>
    <message>
        <source>Close the day…</source>
        <translation>ปิดงานของวัน…</translation>
    </message>
    <message>
        <source>Reopen the day…</source>
        <translation>เปิดงานอีกครั้ง…</translation>
    </message>
    <message>
        <source>Take new prices…</source>
        <translation>ใช้ราคาใหม่…</translation>
    </message>
    <message>
        <source>Remove the mark</source>
        <translation>ลบสถานะที่บันทึกไว้</translation>
    </message>
    <message>
        <source>The truck is running again</source>
        <translation>รถกลับมาวิ่งได้แล้ว</translation>
    </message>
    <message>
        <source>It has not left on trip {trip} yet</source>
        <translation>รถยังไม่ออกเที่ยวที่ {trip}</translation>
    </message>
    <message>
        <source>The truck has not left yet</source>
        <translation>รถยังไม่ออก</translation>
    </message>
    <message>
        <source>{vehicle} is copied. Paste it into LINE.</source>
        <translation>คัดลอก {vehicle} แล้ว นำไปวางใน LINE ได้เลย</translation>
    </message>
    <message>
        <source>Part {number} of {parts} of {vehicle} is copied. Paste it into LINE.</source>
        <translation>คัดลอก {vehicle} ส่วนที่ {number} จาก {parts} แล้ว นำไปวางใน LINE ได้เลย</translation>
    </message>
    <message>
        <source>Copy part {number}</source>
        <translation>คัดลอกส่วนที่ {number}</translation>
    </message>
    <message>
        <source>{vehicle} has left</source>
        <translation>{vehicle} ออกไปแล้ว</translation>
    </message>
    <message>
        <source>{vehicle} has not left yet</source>
        <translation>{vehicle} ยังไม่ออก</translation>
    </message>
    <message>
        <source>Mark {vehicle} unavailable on {date}? Its stops can be fitted into other trucks, and every route that takes none of them stays as it is.</source>
        <translation>ให้ {vehicle} งดวิ่งในวันที่ {date} หรือไม่ จุดส่งของรถคันนี้แทรกในรถคันอื่นได้ เส้นทางที่ไม่ได้รับจุดส่งเพิ่มจะคงเดิม</translation>
    </message>
    <message>
        <source>Fit its stops in</source>
        <translation>แทรกจุดส่งในรถคันอื่น</translation>
    </message>
    <message>
        <source>Only mark it unavailable</source>
        <translation>ให้งดวิ่งอย่างเดียว</translation>
    </message>
    <message>
        <source>Reopen {date}? Its failed and unserved orders come back to it, unless they have been issued on their new date. The accounts change only if you issue it again.</source>
        <translation>เปิดงานของวันที่ {date} อีกครั้งหรือไม่ ใบสั่งซื้อที่ส่งไม่สำเร็จและที่ไม่ได้ขึ้นรถจะกลับมาที่วันดังกล่าว เว้นแต่ออกแผนในวันใหม่ไปแล้ว บัญชีจะเปลี่ยนเมื่อออกแผนอีกครั้งเท่านั้น</translation>
    </message>
    <message>
        <source>{n} order stays on {dates}.</source>
        <translation>ใบสั่งซื้อ {n} รายการยังอยู่ในวันที่ {dates}</translation>
    </message>
    <message>
        <source>{n} orders stay on {dates}.</source>
        <translation>ใบสั่งซื้อ {n} รายการยังอยู่ในวันที่ {dates}</translation>
    </message>
    <message>
        <source>{vehicle} has broken down</source>
        <translation>{vehicle} เสีย</translation>
    </message>
    <message>
        <source>{vehicle} is running again</source>
        <translation>{vehicle} กลับมาวิ่งได้แล้ว</translation>
    </message>
    <message>
        <source>Mark {customer} as failed</source>
        <translation>บันทึกว่า {customer} ส่งไม่สำเร็จ</translation>
    </message>
    <message>
        <source>Mark {customer} as cancelled</source>
        <translation>บันทึกว่า {customer} ถูกยกเลิก</translation>
    </message>
    <message>
        <source>Mark {customer} as delivered</source>
        <translation>บันทึกว่า {customer} ส่งแล้ว</translation>
    </message>
    <message>
        <source>The plan has changed since revision {number} was issued. Which did the trucks drive?</source>
        <translation>แผนมีการแก้ไขหลังออกฉบับที่ {number} รถวิ่งตามแผนใด</translation>
    </message>
    <message>
        <source>The plan as it is now: issue it</source>
        <translation>แผนปัจจุบัน: ออกแผนนี้</translation>
    </message>
    <message>
        <source>{date} is closed.</source>
        <translation>ปิดงานของวันที่ {date} แล้ว</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>เปิดอีกครั้ง</translation>
    </message>
    <message>
        <source>Drivers for {date}</source>
        <translation>คนขับของวันที่ {date}</translation>
    </message>
    <message>
        <source>Fill empty rows as last time</source>
        <translation>เติมแถวว่างตามครั้งก่อน</translation>
    </message>
    <message>
        <source>Type a name, or choose one of the carrier's earlier drivers.</source>
        <translation>พิมพ์ชื่อ หรือเลือกจากคนขับที่ผู้ขนส่งเคยใช้</translation>
    </message>
    <message>
        <source>Nothing was pasted. {cause}</source>
        <translation>ไม่ได้วางข้อมูล {cause}</translation>
    </message>
    <message>
        <source>Set the drivers</source>
        <translation>กำหนดคนขับ</translation>
    </message>
    <message>
        <source>“{truck}” has no route on this date.</source>
        <translation>“{truck}” ไม่มีเส้นทางในวันนี้</translation>
    </message>
    <message>
        <source>The copied range has more rows or columns than there are from here to the table's edge.</source>
        <translation>ช่วงที่คัดลอกมีแถวหรือคอลัมน์มากกว่าที่เหลือจากตรงนี้ถึงขอบตาราง</translation>
    </message>
    <message>
        <source>Split the order</source>
        <translation>แบ่งใบสั่งซื้อ</translation>
    </message>
    <message>
        <source>Split off</source>
        <translation>แบ่งออก</translation>
    </message>
    <message>
        <source>Amount to take off</source>
        <translation>จำนวนที่เอาลงจากรถ</translation>
    </message>
    <message>
        <source>Comes off: {off}
Stays: {stays}</source>
        <translation>แบ่งออก: {off}
คงอยู่บนรถ: {stays}</translation>
    </message>
    <message>
        <source>That part goes to the Unserved list. Drag it to another truck, or carry it to the next date.</source>
        <translation>ส่วนนั้นจะไปอยู่ในรายการตกค้าง ให้ลากไปใส่รถคันอื่น หรือยกไปวันถัดไป</translation>
    </message>
    <message>
        <source>Only those with no price</source>
        <translation>เฉพาะรายที่ไม่มีราคา</translation>
    </message>
    <message>
        <source>A zone in grey italics comes from the address or the place. Type to correct it.</source>
        <translation>โซนตัวเอียงสีเทามาจากที่อยู่หรือพิกัด พิมพ์ทับเพื่อแก้ไขได้</translation>
    </message>
    <message>
        <source>no price</source>
        <translation>ไม่มีราคา</translation>
    </message>
    <message>
        <source>Edit zones</source>
        <translation>แก้ไขโซน</translation>
    </message>
    <message>
        <source>Its dearest zone</source>
        <translation>โซนที่แพงที่สุด</translation>
    </message>
    <message>
        <source>Its length</source>
        <translation>ระยะวิ่งทั้งเที่ยว</translation>
    </message>
    <message>
        <source>Its farthest stop</source>
        <translation>จุดส่งที่ไกลที่สุด</translation>
    </message>
    <message>
        <source>Its load alone</source>
        <translation>น้ำหนักบรรทุกเท่านั้น</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>ราคา</translation>
    </message>
    <message>
        <source>Each order's zone</source>
        <translation>โซนของแต่ละใบสั่ง</translation>
    </message>
    <message>
        <source>Import a table…</source>
        <translation>นำเข้าตาราง…</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>วางตาราง</translation>
    </message>
    <message>
        <source>A trip is priced by</source>
        <translation>คิดราคาตาม</translation>
    </message>
    <message>
        <source>Reading the rates…</source>
        <translation>กำลังอ่านตารางราคา…</translation>
    </message>
    <message>
        <source>Edit rates</source>
        <translation>แก้ไขอัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>Bands of weight</source>
        <translation>ช่วงน้ำหนัก</translation>
    </message>
    <message>
        <source>A band of fuel prices…</source>
        <translation>ช่วงราคาน้ำมัน…</translation>
    </message>
    <message>
        <source>A band of fuel prices</source>
        <translation>ช่วงราคาน้ำมัน</translation>
    </message>
    <message>
        <source>From and to, such as 30.01-31.00</source>
        <translation>ตั้งแต่และถึง เช่น 30.01-31.00</translation>
    </message>
    <message>
        <source>Import rates</source>
        <translation>นำเข้าอัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>{n} price was read.</source>
        <translation>อ่านราคาได้ {n} รายการ</translation>
    </message>
    <message>
        <source>{n} prices were read.</source>
        <translation>อ่านราคาได้ {n} รายการ</translation>
    </message>
    <message>
        <source>{count} more problems are not shown.</source>
        <translation>มีปัญหาอีก {count} รายการที่ไม่ได้แสดง</translation>
    </message>
    <message>
        <source>Try an offer</source>
        <translation>ลองข้อเสนอราคา</translation>
    </message>
    <message>
        <source>In place of the trucks' other prices</source>
        <translation>ใช้แทนค่าจ้างอื่นทั้งหมดของรถ</translation>
    </message>
    <message>
        <source>Use these rates</source>
        <translation>ใช้ราคานี้</translation>
    </message>
    <message>
        <source>Stops included</source>
        <translation>จุดส่งที่รวมในราคา</translation>
    </message>
    <message>
        <source>Each further drop</source>
        <translation>จุดส่งเพิ่ม จุดละ</translation>
    </message>
    <message>
        <source>That list has tables for several carriers, depots or dates. Try one at a time.</source>
        <translation>รายการนี้มีตารางของหลายผู้ขนส่ง หลายคลัง หรือหลายวันที่ โปรดลองทีละตาราง</translation>
    </message>
    <message>
        <source>These are the rates of {carrier}. Choose that carrier on the Rates page first.</source>
        <translation>ตารางนี้เป็นของ {carrier} ให้เลือกผู้ขนส่งรายนั้น ในหน้า อัตราค่าขนส่ง ก่อน</translation>
    </message>
    <message>
        <source>Import, paste or type the offered prices. Trying them changes nothing in the project.</source>
        <translation>นำเข้า วาง หรือพิมพ์ราคาที่เสนอมา การลองจะไม่เปลี่ยนข้อมูลใดในโปรเจกต์</translation>
    </message>
    <message>
        <source>Plan with this offer</source>
        <translation>จัดเส้นทางตามข้อเสนอนี้</translation>
    </message>
    <message>
        <source>Planning the date on the offered prices…</source>
        <translation>กำลังจัดเส้นทางตามราคาที่เสนอ…</translation>
    </message>
    <message>
        <source>Present plan</source>
        <translation>แผนปัจจุบัน</translation>
    </message>
    <message>
        <source>Present prices</source>
        <translation>ราคาปัจจุบัน</translation>
    </message>
    <message>
        <source>Offered prices</source>
        <translation>ราคาที่เสนอ</translation>
    </message>
    <message>
        <source>Planned again</source>
        <translation>จัดเส้นทางใหม่</translation>
    </message>
    <message>
        <source>Paid to this carrier</source>
        <translation>จ่ายผู้ขนส่งรายนี้</translation>
    </message>
    <message>
        <source>Trucks (this carrier's)</source>
        <translation>จำนวนรถ (ของรายนี้)</translation>
    </message>
    <message>
        <source>Orders left out</source>
        <translation>ใบสั่งตกค้าง</translation>
    </message>
    <message>
        <source>Use an offer's rates</source>
        <translation>ใช้ราคาตามข้อเสนอ</translation>
    </message>
    <message>
        <source>With the offer, this date costs the same.</source>
        <translation>ตามข้อเสนอนี้ ค่าขนส่งของวันนี้เท่าเดิม</translation>
    </message>
    <message>
        <source>With the offer, this date costs {amount} less.</source>
        <translation>ตามข้อเสนอนี้ ค่าขนส่งของวันนี้ลดลง {amount}</translation>
    </message>
    <message>
        <source>With the offer, this date costs {amount} more.</source>
        <translation>ตามข้อเสนอนี้ ค่าขนส่งของวันนี้เพิ่มขึ้น {amount}</translation>
    </message>
    <message>
        <source>The two plans do not serve the same orders, so the costs are not like for like.</source>
        <translation>สองแผนนี้ส่งใบสั่งไม่เหมือนกัน จึงเทียบค่าขนส่งกันตรง ๆ ไม่ได้</translation>
    </message>
    <message>
        <source>A plan that breaks a rule may cost more than is shown.</source>
        <translation>แผนที่ผิดเงื่อนไข อาจมีค่าขนส่งสูงกว่าที่แสดง</translation>
    </message>
    <message>
        <source>Try an offer…</source>
        <translation>ลองข้อเสนอราคา…</translation>
    </message>
    <message>
        <source>A contract from a date…</source>
        <translation>สัญญาใหม่ตั้งแต่วันที่…</translation>
    </message>
    <message>
        <source>Delete this contract</source>
        <translation>ลบสัญญานี้</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>อัตราค่าขนส่ง</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>สัญญา</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>ราคา</translation>
    </message>
    <message>
        <source>Customers and zones</source>
        <translation>ลูกค้าและโซน</translation>
    </message>
    <message>
        <source>From {date}</source>
        <translation>ตั้งแต่ {date}</translation>
    </message>
    <message>
        <source>First contract</source>
        <translation>สัญญาแรก</translation>
    </message>
    <message>
        <source>Every depot</source>
        <translation>ทุกคลัง</translation>
    </message>
    <message>
        <source>Charged as well, from Fleet and Carriers: {terms}</source>
        <translation>ค่าจ้างที่คิดเพิ่ม จากหน้ารถและผู้ขนส่ง: {terms}</translation>
    </message>
    <message>
        <source>The fleet has no truck for this carrier and depot. Add one on the Fleet page.</source>
        <translation>ยังไม่มีรถของผู้ขนส่งและคลังนี้ ให้เพิ่มในหน้ารถ</translation>
    </message>
    <message>
        <source>These depots have tables of their own: {depots}.</source>
        <translation>คลังเหล่านี้มีตารางราคาของตนเอง: {depots}</translation>
    </message>
    <message>
        <source>Import or paste the table that the carrier sent, or type its prices.</source>
        <translation>นำเข้าหรือวางตารางที่ผู้ขนส่งส่งมา หรือพิมพ์ราคาเอง</translation>
    </message>
    <message>
        <source>No truck of this carrier and depot is called {names}, so those prices are not used.</source>
        <translation>ผู้ขนส่งและคลังนี้ไม่มีรถชื่อ {names} จึงไม่ได้ใช้ราคาเหล่านั้น</translation>
    </message>
    <message>
        <source>{names} has rates of more than one kind, and only one kind is used. Clear the others.</source>
        <translation>{names} มีราคามากกว่าหนึ่งแบบ แต่ใช้ได้เพียงแบบเดียว ให้ลบแบบอื่นออก</translation>
    </message>
    <message>
        <source>These trucks have no price for {n} customer.</source>
        <translation>รถเหล่านี้ไม่มีราคาสำหรับลูกค้า {n} ราย</translation>
    </message>
    <message>
        <source>These trucks have no price for {n} customers.</source>
        <translation>รถเหล่านี้ไม่มีราคาสำหรับลูกค้า {n} ราย</translation>
    </message>
    <message>
        <source>Show them</source>
        <translation>ดูรายชื่อ</translation>
    </message>
    <message>
        <source>From the order list</source>
        <translation>จากรายการใบสั่ง</translation>
    </message>
    <message>
        <source>Show {column}</source>
        <translation>แสดง {column}</translation>
    </message>
    <message>
        <source>Hide {column}</source>
        <translation>ซ่อน {column}</translation>
    </message>
    <message>
        <source>From the district or province. Type here to correct it.</source>
        <translation>ได้จากอำเภอหรือจังหวัด พิมพ์ที่นี่เพื่อแก้ไข</translation>
    </message>
    <message>
        <source>It is for {dates}, but the customer receives only on {days}. Give it a later Last date.</source>
        <translation>ใบสั่งนี้ส่งได้ {dates} แต่ลูกค้ารับของเฉพาะวัน {days} โปรดเลื่อน “ส่งได้ถึงวันที่” ออกไป</translation>
    </message>
    <message>
        <source>It is for {dates}, and each date that could take it is issued or past. Fit it in on the Plan page, or give it a later Last date.</source>
        <translation>ใบสั่งนี้ส่งได้ {dates} แต่ทุกวันที่ส่งได้ ออกแผนแล้วหรือผ่านไปแล้ว โปรดแทรกที่หน้าแผน หรือเลื่อน “ส่งได้ถึงวันที่” ออกไป</translation>
    </message>
    <message>
        <source>It may not go before {date}.</source>
        <translation>ส่งก่อน {date} ไม่ได้</translation>
    </message>
    <message>
        <source>It must go by {date}. Give it a later Last date.</source>
        <translation>ต้องส่งภายใน {date} หากจะส่งช้ากว่านั้น ให้เลื่อน “ส่งได้ถึงวันที่” ออกไป</translation>
    </message>
    <message>
        <source>The customer receives only on {days}.</source>
        <translation>ลูกค้ารับของเฉพาะวัน {days}</translation>
    </message>
    <message>
        <source>{date} is issued or closed. Change it on the Plan page.</source>
        <translation>{date} ออกแผนหรือปิดงานแล้ว โปรดแก้ไขที่หน้าแผน</translation>
    </message>
    <message>
        <source>These dates have {stops:,} stops, and the limit is {limit:,}. Plan fewer dates together.</source>
        <translation>ช่วงวันนี้มี {stops:,} จุดส่ง แต่รองรับได้ไม่เกิน {limit:,} โปรดลดจำนวนวันที่วางแผนพร้อมกัน</translation>
    </message>
    <message>
        <source>In all {cost}</source>
        <translation>รวม {cost}</translation>
    </message>
    <message>
        <source>of which holding {cost}</source>
        <translation>เป็นค่าเก็บรักษา {cost}</translation>
    </message>
    <message>
        <source>{n} order moved</source>
        <translation>เลื่อนวันส่ง {n} รายการ</translation>
    </message>
    <message>
        <source>{n} orders moved</source>
        <translation>เลื่อนวันส่ง {n} รายการ</translation>
    </message>
    <message>
        <source>{n} order waits for a later date</source>
        <translation>รอส่งวันหลัง {n} รายการ</translation>
    </message>
    <message>
        <source>{n} orders wait for a later date</source>
        <translation>รอส่งวันหลัง {n} รายการ</translation>
    </message>
    <message>
        <source>Planning day by day costs {cost}, and serves fewer orders: {count:,} fewer.</source>
        <translation>การวางแผนทีละวันมีค่าใช้จ่าย {cost} และส่งได้น้อยกว่า {count:,} รายการ</translation>
    </message>
    <message>
        <source>Planning day by day costs {cost}, and serves more orders: {count:,} more.</source>
        <translation>การวางแผนทีละวันมีค่าใช้จ่าย {cost} และส่งได้มากกว่า {count:,} รายการ</translation>
    </message>
    <message>
        <source>This saves {amount} ({share:.1%}) over planning day by day, which costs {cost}.</source>
        <translation>ประหยัด {amount} ({share:.1%}) เมื่อเทียบกับการวางแผนทีละวัน ซึ่งมีค่าใช้จ่าย {cost}</translation>
    </message>
    <message>
        <source>Planning day by day costs {cost}, which is {amount} less than this.</source>
        <translation>ถ้าจัดทีละวันจะมีค่าใช้จ่าย {cost} ซึ่งถูกกว่าแผนนี้ {amount}</translation>
    </message>
    <message>
        <source>Planning day by day costs {cost}, so this saves nothing.</source>
        <translation>การวางแผนทีละวันมีค่าใช้จ่าย {cost} แผนนี้จึงไม่ได้ประหยัดกว่า</translation>
    </message>
    <message>
        <source>Move to {date}</source>
        <translation>ย้ายไป {date}</translation>
    </message>
    <message>
        <source>It can go on no other of these dates.</source>
        <translation>ย้ายไปวันอื่นในช่วงนี้ไม่ได้</translation>
    </message>
    <message>
        <source>no truck has room, so it will be unserved</source>
        <translation>ไม่มีรถว่าง ใบสั่งนี้จะตกค้าง</translation>
    </message>
    <message>
        <source>Open this date on the Plan page</source>
        <translation>เปิดวันนี้ในหน้าแผน</translation>
    </message>
    <message>
        <source>A rule is broken</source>
        <translation>ผิดเงื่อนไข</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>ข้อมูลเปลี่ยนแล้ว</translation>
    </message>
    <message>
        <source>No orders</source>
        <translation>ไม่มีใบสั่งซื้อ</translation>
    </message>
    <message>
        <source>{share:.0%} full</source>
        <translation>บรรทุก {share:.0%}</translation>
    </message>
    <message>
        <source>After these dates</source>
        <translation>หลังช่วงนี้</translation>
    </message>
    <message>
        <source>These can wait</source>
        <translation>ใบสั่งที่รอได้</translation>
    </message>
    <message>
        <source>unserved</source>
        <translation>ตกค้าง</translation>
    </message>
    <message>
        <source>from {date}</source>
        <translation>จาก {date}</translation>
    </message>
    <message>
        <source>by {date}</source>
        <translation>ภายใน {date}</translation>
    </message>
    <message>
        <source>Optimise these dates</source>
        <translation>จัดเส้นทางทุกวันพร้อมกัน</translation>
    </message>
    <message>
        <source>Choose each order's date and truck together. Issued dates, locks and pins stay.</source>
        <translation>เลือกวันส่งและรถของแต่ละใบสั่งไปพร้อมกัน วันที่ออกแผนแล้ว เส้นทางที่ล็อก และใบสั่งที่ตรึงไว้ จะคงเดิม</translation>
    </message>
    <message>
        <source>Start a day earlier</source>
        <translation>เริ่มเร็วขึ้นหนึ่งวัน</translation>
    </message>
    <message>
        <source>Start a day later</source>
        <translation>เริ่มช้าลงหนึ่งวัน</translation>
    </message>
    <message>
        <source>Compare with day by day</source>
        <translation>เทียบกับการวางแผนทีละวัน</translation>
    </message>
    <message>
        <source>Number of dates</source>
        <translation>จำนวนวัน</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>สัปดาห์</translation>
    </message>
    <message>
        <source>You changed the plan by hand on {dates}. Optimising may undo that, but for locks and pins.</source>
        <translation>แผนของวันที่ {dates} มีการแก้ไขด้วยมือ การจัดเส้นทางใหม่อาจเปลี่ยนสิ่งที่แก้ไว้ ยกเว้นที่ล็อกหรือตรึง</translation>
    </message>
    <message>
        <source>Move to another date</source>
        <translation>ย้ายไปวันอื่น</translation>
    </message>
    <message>
        <source>Planning the same dates day by day, to compare…</source>
        <translation>กำลังวางแผนทีละวัน เพื่อเปรียบเทียบ…</translation>
    </message>
    <message>
        <source>Planning each date on its own too, to keep the cheaper. Stop keeps the week as it is now.</source>
        <translation>กำลังลองจัดทีละวันด้วย เพื่อเลือกแบบที่ถูกกว่า ถ้ากดหยุดจะใช้แผนสัปดาห์ที่ได้ตอนนี้</translation>
    </message>
    <message>
        <source>These dates have no orders left to plan, or there is no fleet.</source>
        <translation>ช่วงวันนี้ไม่มีใบสั่งที่ต้องวางแผน หรือยังไม่มีรถ</translation>
    </message>
    <message>
        <source>Give orders a Last date, and RideDesk chooses the cheapest date for each.</source>
        <translation>กรอก “ส่งได้ถึงวันที่” ในใบสั่ง แล้ว RideDesk จะเลือกวันส่งที่ถูกที่สุดให้</translation>
    </message>
    <message>
        <source>Drag an order to another date to see the change in cost. Click a date to edit, issue or print it.</source>
        <translation>ลากใบสั่งไปวันอื่น เพื่อดูค่าใช้จ่ายที่เปลี่ยนไป คลิกวันที่ เพื่อแก้ไข ออกแผน หรือพิมพ์</translation>
    </message>
    <message>
        <source>These dates were changed in the meantime, so the result was not stored. Try again.</source>
        <translation>ช่วงวันนี้ถูกแก้ไขไปในระหว่างนั้น จึงไม่ได้บันทึกผล โปรดลองอีกครั้ง</translation>
    </message>
    <message>
        <source>Optimise the week</source>
        <translation>จัดเส้นทางทั้งสัปดาห์</translation>
    </message>
    <message>
        <source>The plan for the week is ready.</source>
        <translation>แผนทั้งสัปดาห์เสร็จแล้ว</translation>
    </message>
    <message>
        <source>{cell} leaves no time to deliver.</source>
        <translation>{cell} ทำให้ไม่เหลือเวลาส่ง</translation>
    </message>
    <message>
        <source>{cell} does not leave one or two spans of time to deliver in.</source>
        <translation>เมื่อหัก {cell} ออกแล้ว ต้องเหลือช่วงเวลาส่งหนึ่งหรือสองช่วง</translation>
    </message>
    <message>
        <source>It made no stop</source>
        <translation>ยังไม่ได้ส่งจุดใดเลย</translation>
    </message>
    <message>
        <source>Fit the other stops into other trucks</source>
        <translation>แทรกจุดส่งที่เหลือในรถคันอื่น</translation>
    </message>
    <message>
        <source>Which is the last stop that it made?</source>
        <translation>จุดส่งสุดท้ายที่รถคันนี้ส่งแล้วคือจุดใด</translation>
    </message>
    <message>
        <source>{n} stop stays on its route, and is charged.</source>
        <translation>จุดส่ง {n} จุดยังอยู่ในเส้นทางของรถคันนี้ และคิดค่าขนส่ง</translation>
    </message>
    <message>
        <source>{n} stops stay on its route, and are charged.</source>
        <translation>จุดส่ง {n} จุดยังอยู่ในเส้นทางของรถคันนี้ และคิดค่าขนส่ง</translation>
    </message>
    <message>
        <source>It gives up every stop, and is not charged.</source>
        <translation>จุดส่งทั้งหมดจะออกจากรถคันนี้ และไม่คิดค่าขนส่ง</translation>
    </message>
    <message>
        <source>Moved to {date}</source>
        <translation>ย้ายไปวันที่ {date} แล้ว</translation>
    </message>
    <message>
        <source>It was on no truck.</source>
        <translation>ไม่ได้ขึ้นรถคันใด</translation>
    </message>
    <message>
        <source>{product} has no weight. Type one, or give it in Products.</source>
        <translation>{product} ไม่มีน้ำหนัก พิมพ์น้ำหนัก หรือระบุไว้ในหน้าสินค้า</translation>
    </message>
    <message>
        <source>{product} is not counted in {unit}. Say how they convert in Products, under Other units.</source>
        <translation>{product} ไม่ได้นับเป็น {unit} ระบุวิธีแปลงในหน้าสินค้า ที่คอลัมน์ การแปลงหน่วย</translation>
    </message>
    <message>
        <source>{product} in {unit} cannot be added to the other lines. Say how much room one takes in Products, under Units each.</source>
        <translation>{product} ที่นับเป็น {unit} รวมกับรายการอื่นไม่ได้ ระบุในหน้าสินค้า ที่คอลัมน์ ใช้ที่บนรถ (หน่วย)</translation>
    </message>
    <message>
        <source>This order</source>
        <translation>ใบสั่งนี้</translation>
    </message>
    <message>
        <source>This order has several products. Write them like Eggs × 40; Wings × 20 kg, or choose Edit.</source>
        <translation>ใบสั่งนี้มีสินค้าหลายรายการ ให้พิมพ์แบบ ไข่ × 40; ปีกไก่ × 20 กก. หรือเลือก แก้ไข</translation>
    </message>
    <message>
        <source>This order has several products. Change their quantities under Product, or choose Edit.</source>
        <translation>ใบสั่งนี้มีสินค้าหลายรายการ แก้จำนวนที่คอลัมน์สินค้า หรือเลือก แก้ไข</translation>
    </message>
    <message>
        <source>“{text}” does not lead to the Unit of {product}. Write it like 30 egg = 1 tray.</source>
        <translation>“{text}” แปลงเป็นหน่วยนับของ {product} ไม่ได้ ให้พิมพ์แบบ 30 ฟอง = 1 แผง</translation>
    </message>
    <message>
        <source>{n} question needs an answer first.</source>
        <translation>มี {n} คำถามที่ต้องตอบก่อน</translation>
    </message>
    <message>
        <source>{n} questions need an answer first.</source>
        <translation>มี {n} คำถามที่ต้องตอบก่อน</translation>
    </message>
    <message>
        <source>Check these answers, and change any that is wrong. Import confirms them as they are shown.</source>
        <translation>ตรวจคำตอบเหล่านี้ และแก้ข้อที่ไม่ถูก เมื่อกดนำเข้า จะถือว่ายืนยันตามที่แสดง</translation>
    </message>
    <message>
        <source>Remove this line</source>
        <translation>ลบรายการนี้</translation>
    </message>
    <message>
        <source>{amount} from Products</source>
        <translation>{amount} จากหน้าสินค้า</translation>
    </message>
    <message>
        <source>List its products</source>
        <translation>ระบุรายการสินค้า</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>ย่อ</translation>
    </message>
    <message>
        <source>{count} more</source>
        <translation>อีก {count} เรื่อง</translation>
    </message>
    <message>
        <source>Give a table with the columns From and To, and at most one project.</source>
        <translation>ให้ระบุตารางที่มีคอลัมน์ จาก และ ถึง กับโปรเจกต์ไม่เกินหนึ่งไฟล์</translation>
    </message>
    <message>
        <source>{km:,.1f} km, {minutes:,.0f} min</source>
        <translation>{km:,.1f} กม. {minutes:,.0f} นาที</translation>
    </message>
    <message>
        <source>The orders for {date} name no routes. Give the list a Route column.</source>
        <translation>ใบสั่งของวันที่ {date} ไม่ได้ระบุสายส่ง โปรดเพิ่มคอลัมน์สายส่งในรายการ</translation>
    </message>
    <message>
        <source>Use the list's routes</source>
        <translation>ใช้สายส่งตามรายการ</translation>
    </message>
    <message>
        <source>RideDesk's plan</source>
        <translation>แผนของ RideDesk</translation>
    </message>
    <message>
        <source>Trucks have left, so it is too late to take these changes for this date.</source>
        <translation>รถออกไปแล้ว จึงปรับแผนของวันนี้ตามข้อเหล่านี้ไม่ทัน</translation>
    </message>
    <message>
        <source>The download stopped at {share:.0%}. Try again, and it goes on from there.</source>
        <translation>การดาวน์โหลดหยุดที่ {share:.0%} เมื่อลองอีกครั้งจะโหลดต่อจากเดิม</translation>
    </message>
    <message>
        <source>What came from {host} is damaged, or is not a map. It was deleted. Try again.</source>
        <translation>ไฟล์จาก {host} เสียหายหรือไม่ใช่แผนที่ จึงลบทิ้งแล้ว โปรดลองอีกครั้ง</translation>
    </message>
    <message>
        <source>{host} did not send a map. If this network asks you to sign in, do that and try again.</source>
        <translation>{host} ไม่ได้ส่งแผนที่มา หากเครือข่ายนี้ต้องลงชื่อเข้าใช้ ให้ลงชื่อก่อนแล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>{host} refused the download, with error {code}. Try again later.</source>
        <translation>{host} ปฏิเสธการดาวน์โหลด (รหัส {code}) โปรดลองใหม่ภายหลัง</translation>
    </message>
    <message>
        <source>{host} cannot be reached. Check that this PC is on the internet, and try again.</source>
        <translation>ติดต่อ {host} ไม่ได้ โปรดตรวจว่าเครื่องนี้ต่ออินเทอร์เน็ตอยู่ แล้วลองอีกครั้ง</translation>
    </message>
    <message>
        <source>The certificate of {host} could not be checked. Check this PC's date and time.</source>
        <translation>ตรวจสอบใบรับรองของ {host} ไม่ได้ โปรดตรวจวันที่และเวลาของเครื่องนี้</translation>
    </message>
    <message>
        <source>The map needs {needed:.1f} GB free in {folder}, and there is {free:.1f} GB. Make room first.</source>
        <translation>แผนที่ต้องใช้ที่ว่าง {needed:.1f} GB ใน {folder} แต่มี {free:.1f} GB โปรดเพิ่มที่ว่างก่อน</translation>
    </message>
    <message>
        <source>Preparing the map needs about {needed:.1f} GB of memory, and this PC has {memory:.1f} GB. Choose a map file of a smaller area instead.</source>
        <translation>การเตรียมแผนที่ต้องใช้หน่วยความจำราว {needed:.1f} GB แต่เครื่องนี้มี {memory:.1f} GB โปรดเลือกไฟล์แผนที่ของพื้นที่ที่เล็กกว่าแทน</translation>
    </message>
    <message>
        <source>A driven leg needs its minutes, and two different places.</source>
        <translation>ช่วงทางที่วิ่งจริงต้องมีจำนวนนาที และต้นทางกับปลายทางต้องเป็นคนละที่</translation>
    </message>
    <message>
        <source>{name} is not in the customer book, so its orders will have no location.</source>
        <translation>{name} ไม่อยู่ในทะเบียนลูกค้า ใบสั่งของร้านนี้จึงจะไม่มีตำแหน่ง</translation>
    </message>
    <message>
        <source>This replaces the standing order of {names}.</source>
        <translation>ใช้แทนใบสั่งประจำของ {names}</translation>
    </message>
    <message>
        <source>This replaces {n} standing orders: {names}.</source>
        <translation>ใช้แทนใบสั่งประจำ {n} ใบ: {names}</translation>
    </message>
    <message>
        <source>A list of legs needs a header row with From and To.</source>
        <translation>รายการช่วงทางต้องมีแถวหัวตารางที่มี จาก และ ถึง</translation>
    </message>
    <message>
        <source>per trip</source>
        <translation>ต่อเที่ยว</translation>
    </message>
    <message>
        <source>per km</source>
        <translation>ต่อ กม.</translation>
    </message>
    <message>
        <source>per kg</source>
        <translation>ต่อ กก.</translation>
    </message>
    <message>
        <source>per tonne</source>
        <translation>ต่อตัน</translation>
    </message>
    <message>
        <source>per unit</source>
        <translation>ต่อหน่วย</translation>
    </message>
    <message>
        <source>This figure cannot be negative.</source>
        <translation>ตัวเลขนี้ติดลบไม่ได้</translation>
    </message>
    <message>
        <source>This order is ticked as failed or cancelled, so none of it is delivered.</source>
        <translation>ใบสั่งนี้ถูกเลือกว่าส่งไม่สำเร็จหรือยกเลิก จึงไม่มีจำนวนที่ส่งได้</translation>
    </message>
    <message>
        <source>Only {quantity:g} was loaded.</source>
        <translation>ขึ้นของไปเพียง {quantity:g}</translation>
    </message>
    <message>
        <source>Route {number}</source>
        <translation>สาย {number}</translation>
    </message>
    <message>
        <source>{kept:,} of {customers:,} customers are on their usual route.</source>
        <translation>ลูกค้า {kept:,} จาก {customers:,} ราย อยู่ในสายส่งประจำ</translation>
    </message>
    <message>
        <source>No saving is claimed: RideDesk's plan leaves out {n} order that the office's delivers.</source>
        <translation>ยังนับเป็นยอดประหยัดไม่ได้ เพราะแผนของ RideDesk มีใบสั่งตกค้าง {n} ใบที่แผนของสำนักงานส่งได้</translation>
    </message>
    <message>
        <source>No saving is claimed: RideDesk's plan leaves out {n} orders that the office's delivers.</source>
        <translation>ยังนับเป็นยอดประหยัดไม่ได้ เพราะแผนของ RideDesk มีใบสั่งตกค้าง {n} ใบที่แผนของสำนักงานส่งได้</translation>
    </message>
    <message>
        <source>RideDesk's plan saves {amount} ({share:.1%}) on the office's: {difference}.</source>
        <translation>แผนของ RideDesk ประหยัดกว่าแผนของสำนักงาน {amount} ({share:.1%}): {difference}</translation>
    </message>
    <message>
        <source>RideDesk's plan costs {amount} ({share:.1%}) more than the office's: {difference}.</source>
        <translation>แผนของ RideDesk แพงกว่าแผนของสำนักงาน {amount} ({share:.1%}): {difference}</translation>
    </message>
    <message>
        <source>RideDesk's plan costs the same as the office's: {difference}.</source>
        <translation>แผนของ RideDesk มีค่าใช้จ่ายเท่ากับแผนของสำนักงาน: {difference}</translation>
    </message>
    <message>
        <source>{n} truck fewer</source>
        <translation>รถลดลง {n} คัน</translation>
    </message>
    <message>
        <source>{n} trucks fewer</source>
        <translation>รถลดลง {n} คัน</translation>
    </message>
    <message>
        <source>{n} truck more</source>
        <translation>รถเพิ่ม {n} คัน</translation>
    </message>
    <message>
        <source>{n} trucks more</source>
        <translation>รถเพิ่ม {n} คัน</translation>
    </message>
    <message>
        <source>{n} truck-day fewer</source>
        <translation>รถลดลง {n} คัน-วัน</translation>
    </message>
    <message>
        <source>{n} truck-days fewer</source>
        <translation>รถลดลง {n} คัน-วัน</translation>
    </message>
    <message>
        <source>{n} truck-day more</source>
        <translation>รถเพิ่ม {n} คัน-วัน</translation>
    </message>
    <message>
        <source>{n} truck-days more</source>
        <translation>รถเพิ่ม {n} คัน-วัน</translation>
    </message>
    <message>
        <source>as many trucks</source>
        <translation>รถเท่าเดิม</translation>
    </message>
    <message>
        <source>{km:,} km less</source>
        <translation>สั้นลง {km:,} กม.</translation>
    </message>
    <message>
        <source>{km:,} km more</source>
        <translation>ไกลขึ้น {km:,} กม.</translation>
    </message>
    <message>
        <source>the same km</source>
        <translation>ระยะทางเท่าเดิม</translation>
    </message>
    <message>
        <source>Broken rules: {office:,} in the office's plan, {searched:,} in RideDesk's.</source>
        <translation>ผิดเงื่อนไข: แผนของสำนักงาน {office:,} ข้อ แผนของ RideDesk {searched:,} ข้อ</translation>
    </message>
    <message>
        <source>The office's plan breaks {n} rule that RideDesk's keeps.</source>
        <translation>แผนของสำนักงานผิดเงื่อนไข {n} ข้อ ซึ่งแผนของ RideDesk ไม่ผิด</translation>
    </message>
    <message>
        <source>The office's plan breaks {n} rules that RideDesk's keeps.</source>
        <translation>แผนของสำนักงานผิดเงื่อนไข {n} ข้อ ซึ่งแผนของ RideDesk ไม่ผิด</translation>
    </message>
    <message>
        <source>{n} order is on none of the office's routes, so it is left out of both prices.</source>
        <translation>มีใบสั่ง {n} ใบที่ไม่อยู่ในสายส่งใดของสำนักงาน จึงไม่นับในราคาของทั้งสองแผน</translation>
    </message>
    <message>
        <source>{n} orders are on none of the office's routes, so they are left out of both prices.</source>
        <translation>มีใบสั่ง {n} ใบที่ไม่อยู่ในสายส่งใดของสำนักงาน จึงไม่นับในราคาของทั้งสองแผน</translation>
    </message>
    <message>
        <source>{route} calls in a better order</source>
        <translation>เรียงลำดับส่งของ {route} ใหม่</translation>
    </message>
    <message>
        <source>{route} goes on a smaller truck</source>
        <translation>ให้ {route} ใช้รถเล็กลง</translation>
    </message>
    <message>
        <source>{route} goes on a cheaper truck</source>
        <translation>ให้ {route} ใช้รถที่ถูกกว่า</translation>
    </message>
    <message>
        <source>{routes} become one route</source>
        <translation>รวม {routes} เป็นสายเดียว</translation>
    </message>
    <message>
        <source>The shops of {routes} go to {others}</source>
        <translation>แบ่งร้านของ {routes} ให้ {others}</translation>
    </message>
    <message>
        <source>{n} shop moves from {start} to {end}</source>
        <translation>ย้าย {n} ร้านจาก {start} ไป {end}</translation>
    </message>
    <message>
        <source>{n} shops move from {start} to {end}</source>
        <translation>ย้าย {n} ร้านจาก {start} ไป {end}</translation>
    </message>
    <message>
        <source>Shops move between {routes}</source>
        <translation>สลับร้านระหว่าง {routes}</translation>
    </message>
    <message>
        <source> and {count:,} more</source>
        <translation> และอีก {count:,} ร้าน</translation>
    </message>
    <message>
        <source>From {start} to {end}: {shops}</source>
        <translation>จาก {start} ไป {end}: {shops}</translation>
    </message>
    <message>
        <source>{route}: {new} in place of {old}</source>
        <translation>{route}: ใช้ {new} แทน {old}</translation>
    </message>
    <message>
        <source>{route} calls in another order</source>
        <translation>{route} เปลี่ยนลำดับส่ง</translation>
    </message>
    <message>
        <source>{first} and {last}</source>
        <translation>{first} และ {last}</translation>
    </message>
    <message>
        <source>{wheels}-wheel</source>
        <translation>{wheels} ล้อ</translation>
    </message>
    <message>
        <source>Bangkok</source>
        <translation>กรุงเทพฯ</translation>
    </message>
    <message>
        <source>Bangkok's inner ring</source>
        <translation>กรุงเทพฯ ชั้นใน</translation>
    </message>
    <message>
        <source>Phuket</source>
        <translation>ภูเก็ต</translation>
    </message>
    <message>
        <source>straight lines at {speed:g} km/h</source>
        <translation>เส้นตรงที่ {speed:g} กม./ชม.</translation>
    </message>
    <message>
        <source>an estimate that knows towns</source>
        <translation>ค่าประมาณที่คิดรถติดในเมือง</translation>
    </message>
    <message>
        <source>the map, with no traffic</source>
        <translation>แผนที่ ไม่คิดรถติด</translation>
    </message>
    <message>
        <source>the map, with town traffic</source>
        <translation>แผนที่ คิดรถติดในเมือง</translation>
    </message>
    <message>
        <source>the OSRM server, with no traffic</source>
        <translation>เซิร์ฟเวอร์ OSRM ไม่คิดรถติด</translation>
    </message>
    <message>
        <source>the OSRM server, with town traffic</source>
        <translation>เซิร์ฟเวอร์ OSRM คิดรถติดในเมือง</translation>
    </message>
    <message>
        <source>your table, then {source}</source>
        <translation>ตารางของคุณ ที่เหลือใช้{source}</translation>
    </message>
    <message>
        <source>{source}, corrected by driven legs</source>
        <translation>{source} ปรับตามที่วิ่งจริง</translation>
    </message>
    <message>
        <source>Times: {source}</source>
        <translation>เวลาเดินทาง: {source}</translation>
    </message>
    <message>
        <source>{count:,} driven legs took {driven:,.0f} minutes, where {planned:,.0f} were planned.</source>
        <translation>ช่วงทางที่วิ่งจริง {count:,} ช่วงใช้เวลา {driven:,.0f} นาที จากที่คำนวณไว้ {planned:,.0f} นาที</translation>
    </message>
    <message>
        <source>Estimated kilometres are multiplied by {factor:g}.</source>
        <translation>ระยะทางโดยประมาณถูกคูณด้วย {factor:g}</translation>
    </message>
    <message>
        <source>The driven legs outrank the factor on time: they correct whatever it gives.</source>
        <translation>เวลาที่วิ่งจริงมีผลเหนือตัวคูณเวลา ไม่ว่าตั้งไว้เท่าใดก็จะปรับให้ตรงกับที่วิ่งจริง</translation>
    </message>
    <message>
        <source>Nothing is learnt yet. That takes {least} usable legs, and there are {count}.</source>
        <translation>ยังไม่ได้ปรับเวลา ต้องมีช่วงทางที่ใช้ได้อย่างน้อย {least} ช่วง ตอนนี้มี {count} ช่วง</translation>
    </message>
    <message>
        <source>{n} leg is far from the rest, and is ignored.</source>
        <translation>มี {n} ช่วงที่ต่างจากช่วงอื่นมาก จึงไม่นำมาคิด</translation>
    </message>
    <message>
        <source>{n} legs are far from the rest, and are ignored.</source>
        <translation>มี {n} ช่วงที่ต่างจากช่วงอื่นมาก จึงไม่นำมาคิด</translation>
    </message>
    <message>
        <source>{n} leg is not measured on the roads yet.</source>
        <translation>มี {n} ช่วงที่ยังไม่ได้วัดตามถนน</translation>
    </message>
    <message>
        <source>{n} legs are not measured on the roads yet.</source>
        <translation>มี {n} ช่วงที่ยังไม่ได้วัดตามถนน</translation>
    </message>
    <message>
        <source>So the times stay as they are.</source>
        <translation>จึงใช้เวลาเท่าเดิม</translation>
    </message>
    <message>
        <source>So every leg now takes {added:g} min longer.</source>
        <translation>ทุกช่วงทางจึงใช้เวลานานขึ้น {added:g} นาที</translation>
    </message>
    <message>
        <source>So every leg now takes {factor:g} times as long.</source>
        <translation>ทุกช่วงทางจึงใช้เวลาเป็น {factor:g} เท่า</translation>
    </message>
    <message>
        <source>So every leg now takes {factor:g} times as long, plus {added:g} min.</source>
        <translation>ทุกช่วงทางจึงใช้เวลาเป็น {factor:g} เท่า บวกอีก {added:g} นาที</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>ส่งได้</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>ตีกลับ</translation>
    </message>
    <message>
        <source>Carry the rest on</source>
        <translation>ยกส่วนที่เหลือไปส่งต่อ</translation>
    </message>
    <message>
        <source>What came back to the depot. It is less than the rest if some was broken, and more with old goods.</source>
        <translation>จำนวนที่กลับถึงคลัง จะน้อยกว่าส่วนที่เหลือถ้ามีของแตก และมากกว่าถ้ารับของเก่าคืน</translation>
    </message>
    <message>
        <source>Handed in: {pack}</source>
        <translation>ส่งคืนคลัง: {pack}</translation>
    </message>
    <message>
        <source>km driven</source>
        <translation>กม. ที่วิ่งจริง</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>ค่าใช้จ่ายเพิ่ม</translation>
    </message>
    <message>
        <source>Extras are for</source>
        <translation>รายละเอียดค่าใช้จ่ายเพิ่ม</translation>
    </message>
    <message>
        <source>Tolls, waiting or a helper, as agreed. A deduction is negative.</source>
        <translation>ค่าทางด่วน ค่ารอ หรือค่าเด็กรถ ตามที่ตกลงกัน ยอดหักให้ใส่ติดลบ</translation>
    </message>
    <message>
        <source>Take the routes in the order list as they stand, timed and priced.</source>
        <translation>ใช้สายส่งในรายการใบสั่งตามเดิม พร้อมคำนวณเวลาและค่าขนส่ง</translation>
    </message>
    <message>
        <source>Timing the list's routes…</source>
        <translation>กำลังคำนวณเวลาของสายส่งตามรายการ…</translation>
    </message>
    <message>
        <source>The list's routes replace the changes that you made by hand.</source>
        <translation>สายส่งตามรายการจะแทนที่ สิ่งที่คุณแก้ไขเอง</translation>
    </message>
    <message>
        <source>Saved on the office's plan</source>
        <translation>ประหยัดกว่าแผนสำนักงาน</translation>
    </message>
    <message>
        <source>Dearer than the office's plan</source>
        <translation>แพงกว่าแผนสำนักงาน</translation>
    </message>
    <message>
        <source>Planned costs</source>
        <translation>ยอดตามแผน</translation>
    </message>
    <message>
        <source>The changes that save most</source>
        <translation>จุดที่ปรับแล้วประหยัดที่สุด</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>ประหยัด</translation>
    </message>
    <message>
        <source>Planned against driven minutes</source>
        <translation>เวลาที่คำนวณเทียบกับที่วิ่งจริง</translation>
    </message>
    <message>
        <source>Planned minutes</source>
        <translation>นาทีที่คำนวณ</translation>
    </message>
    <message>
        <source>Driven minutes</source>
        <translation>นาทีที่วิ่งจริง</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>ตามแผน</translation>
    </message>
    <message>
        <source>As learnt</source>
        <translation>หลังปรับ</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>ไม่นำมาคิด</translation>
    </message>
    <message>
        <source>{start} to {end}: {planned:,.0f} min planned, {driven:,.0f} min driven</source>
        <translation>{start} ถึง {end}: คำนวณ {planned:,.0f} นาที วิ่งจริง {driven:,.0f} นาที</translation>
    </message>
    <message>
        <source>The price of habit</source>
        <translation>ต้นทุนของการคงสายเดิม</translation>
    </message>
    <message>
        <source>Use this amount</source>
        <translation>ใช้จำนวนเงินนี้</translation>
    </message>
    <message>
        <source>Least saving</source>
        <translation>ย้ายเมื่อประหยัดเกิน</translation>
    </message>
    <message>
        <source>On usual route</source>
        <translation>อยู่สายประจำ</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>ค่าใช้จ่ายที่เพิ่ม</translation>
    </message>
    <message>
        <source>{date} is planned several times, briefly. Pick the point that suits you.</source>
        <translation>ลองจัดเส้นทางของวันที่ {date} แบบสั้น ๆ หลายครั้ง โปรดเลือกจุดที่เหมาะกับคุณ</translation>
    </message>
    <message>
        <source>That costs {amount} ({share}) more on this date than the cheapest plan found.</source>
        <translation>ค่าขนส่งของวันนี้สูงกว่าแผนที่ถูกที่สุดที่พบ {amount} ({share})</translation>
    </message>
    <message>
        <source>Usual hour</source>
        <translation>เวลาประจำ</translation>
    </message>
    <message>
        <source>Add route</source>
        <translation>เพิ่มสายส่ง</translation>
    </message>
    <message>
        <source>Edit route</source>
        <translation>แก้ไขสายส่ง</translation>
    </message>
    <message>
        <source>Propose from past days…</source>
        <translation>เสนอสายจากวันก่อน ๆ…</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>ย้ายไปสาย</translation>
    </message>
    <message>
        <source>The price of habit…</source>
        <translation>ต้นทุนของการคงสายเดิม…</translation>
    </message>
    <message>
        <source>Usual routes</source>
        <translation>สายส่งประจำ</translation>
    </message>
    <message>
        <source>Move a customer off its route only to save more than</source>
        <translation>ย้ายลูกค้าออกจากสายประจำ เมื่อประหยัดได้เกิน</translation>
    </message>
    <message>
        <source>No usual route</source>
        <translation>ไม่มีสายประจำ</translation>
    </message>
    <message>
        <source>At 0, Optimise takes the cheapest plan.</source>
        <translation>ถ้าเป็น 0 จะเลือกแผนที่ถูกที่สุด</translation>
    </message>
    <message>
        <source>Learnt</source>
        <translation>ตามประวัติ</translation>
    </message>
    <message>
        <source>The route that it was most often on in the recent issued plans.</source>
        <translation>สายที่ลูกค้าอยู่บ่อยที่สุด ในแผนที่ออกไปล่าสุด</translation>
    </message>
    <message>
        <source>Delete the route {name}</source>
        <translation>ลบสายส่ง {name}</translation>
    </message>
    <message>
        <source>The route that it was most often on</source>
        <translation>สายที่เคยอยู่บ่อยที่สุด</translation>
    </message>
    <message>
        <source>Change the usual route</source>
        <translation>เปลี่ยนสายส่งประจำ</translation>
    </message>
    <message>
        <source>No order of {date} is for a customer with a usual route. Choose another date.</source>
        <translation>วันที่ {date} ไม่มีใบสั่งของลูกค้าที่มีสายส่งประจำ โปรดเลือกวันอื่น</translation>
    </message>
    <message>
        <source>Looking for routes…</source>
        <translation>กำลังหาสายส่ง…</translation>
    </message>
    <message>
        <source>There are no orders to propose routes from. Import a few days' lists first.</source>
        <translation>ยังไม่มีใบสั่งให้ใช้เสนอสายส่ง โปรดนำเข้ารายการของสองสามวันก่อน</translation>
    </message>
    <message>
        <source>Use these routes</source>
        <translation>ใช้สายส่งชุดนี้</translation>
    </message>
    <message>
        <source>Proposed routes</source>
        <translation>สายส่งที่เสนอ</translation>
    </message>
    <message>
        <source>From the orders of {dates}. They replace the present routes, and you can then edit them.</source>
        <translation>จากใบสั่งของวันที่ {dates} สายส่งชุดนี้จะแทนที่สายเดิม และแก้ไขต่อได้</translation>
    </message>
    <message>
        <source>Any truck</source>
        <translation>รถคันใดก็ได้</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>ทะเบียนรถ</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>ลูกค้า</translation>
    </message>
    <message>
        <source>This date</source>
        <translation>วันที่เลือก</translation>
    </message>
    <message>
        <source>Pricing the office's plan…</source>
        <translation>กำลังคิดราคาแผนของสำนักงาน…</translation>
    </message>
    <message>
        <source>Trying changes to the office's plan…</source>
        <translation>กำลังลองปรับแผนของสำนักงาน…</translation>
    </message>
    <message>
        <source>Taking one makes the office's plan, with that change, the plan for this date.</source>
        <translation>เมื่อเลือกใช้ แผนของสำนักงานที่ปรับตามข้อนั้นจะเป็นแผนของวันนั้น</translation>
    </message>
    <message>
        <source>The office's plan is now {amount} cheaper, and is on the Plan page.</source>
        <translation>แผนของสำนักงานถูกลง {amount} แล้ว ดูได้ที่หน้าแผน</translation>
    </message>
    <message>
        <source>Take this change</source>
        <translation>ใช้ข้อนี้</translation>
    </message>
    <message>
        <source>Add ban</source>
        <translation>เพิ่มเวลาห้ามวิ่ง</translation>
    </message>
    <message>
        <source>No truck bans</source>
        <translation>ยังไม่มีเวลาห้ามรถวิ่ง</translation>
    </message>
    <message>
        <source>Plans keep a banned truck out of its zone. Presets has the bans of Bangkok and Phuket.</source>
        <translation>แผนจะไม่ให้รถเข้าโซนในเวลาห้าม ปุ่มรายการสำเร็จรูป มีเวลาห้ามของกรุงเทพฯ และภูเก็ต</translation>
    </message>
    <message>
        <source>Presets…</source>
        <translation>รายการสำเร็จรูป…</translation>
    </message>
    <message>
        <source>No truck in the fleet has this name, so the ban holds for none.</source>
        <translation>ไม่มีรถชื่อนี้ จึงไม่มีรถคันใดติดเวลาห้ามนี้</translation>
    </message>
    <message>
        <source>No customer has this Zone, and it is not a district or a province.</source>
        <translation>ไม่มีลูกค้าในโซนนี้ และไม่ใช่ชื่ออำเภอหรือจังหวัด</translation>
    </message>
    <message>
        <source>{n} order of {date} is in their zones</source>
        <translation>ใบสั่งของ {date} อยู่ในโซนเหล่านี้ {n} ใบ</translation>
    </message>
    <message>
        <source>{n} orders of {date} are in their zones</source>
        <translation>ใบสั่งของ {date} อยู่ในโซนเหล่านี้ {n} ใบ</translation>
    </message>
    <message>
        <source>{date} is a public holiday, on which no ban holds</source>
        <translation>{date} เป็นวันหยุดราชการ ไม่มีเวลาห้ามรถวิ่ง</translation>
    </message>
    <message>
        <source>Add well-known bans</source>
        <translation>เพิ่มเวลาห้ามวิ่งที่ใช้กันทั่วไป</translation>
    </message>
    <message>
        <source>Only differences</source>
        <translation>เฉพาะที่ไม่ตรง</translation>
    </message>
    <message>
        <source>Import invoice…</source>
        <translation>นำเข้าใบแจ้งหนี้…</translation>
    </message>
    <message>
        <source>Add a line…</source>
        <translation>เพิ่มรายการ…</translation>
    </message>
    <message>
        <source>{n} difference</source>
        <translation>ไม่ตรง {n} รายการ</translation>
    </message>
    <message>
        <source>{n} differences</source>
        <translation>ไม่ตรง {n} รายการ</translation>
    </message>
    <message>
        <source>Payable {amount}</source>
        <translation>ยอดจ่ายสุทธิ {amount}</translation>
    </message>
    <message>
        <source>Import invoice</source>
        <translation>นำเข้าใบแจ้งหนี้</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>เพิ่ม</translation>
    </message>
    <message>
        <source>Add a line of the invoice</source>
        <translation>เพิ่มรายการของใบแจ้งหนี้</translation>
    </message>
    <message>
        <source>These are not from the regulations themselves, and the inner ring is taken as 11 districts. Check them with the traffic police or your carrier, and edit the rows.</source>
        <translation>ข้อมูลนี้ไม่ได้มาจากข้อบังคับโดยตรง และถือว่าชั้นในมี 11 เขต โปรดตรวจสอบกับตำรวจจราจรหรือผู้ขนส่ง แล้วแก้ไขในตาราง</translation>
    </message>
    <message>
        <source>{n} shop has a standing order that is not on this date.</source>
        <translation>มี {n} ร้านที่ยังไม่ได้เพิ่มใบสั่งประจำลงในวันนี้</translation>
    </message>
    <message>
        <source>{n} shops have standing orders that are not on this date.</source>
        <translation>มี {n} ร้านที่ยังไม่ได้เพิ่มใบสั่งประจำลงในวันนี้</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>เพิ่มแถว</translation>
    </message>
    <message>
        <source>No standing orders yet</source>
        <translation>ยังไม่มีใบสั่งประจำ</translation>
    </message>
    <message>
        <source>Type what each shop takes on each weekday, or copy it from a date's orders.</source>
        <translation>พิมพ์จำนวนที่แต่ละร้านรับในแต่ละวัน หรือคัดลอกจากใบสั่งของวันใดวันหนึ่ง</translation>
    </message>
    <message>
        <source>Add to this date</source>
        <translation>เพิ่มลงวันที่เลือก</translation>
    </message>
    <message>
        <source>Copy from this date</source>
        <translation>คัดลอกจากวันที่เลือก</translation>
    </message>
    <message>
        <source>From Products.</source>
        <translation>มาจากหน้าสินค้า</translation>
    </message>
    <message>
        <source>{n} shop now has its order of {date} as its standing order for {weekday}.</source>
        <translation>ใช้ใบสั่งวันที่ {date} ของ {n} ร้านเป็นใบสั่งประจำของ {weekday} แล้ว</translation>
    </message>
    <message>
        <source>{n} shops now have their orders of {date} as their standing orders for {weekday}.</source>
        <translation>ใช้ใบสั่งวันที่ {date} ของ {n} ร้านเป็นใบสั่งประจำของ {weekday} แล้ว</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>สั่งประจำ</translation>
    </message>
    <message>
        <source>Bans</source>
        <translation>ห้ามวิ่ง</translation>
    </message>
    <message>
        <source>Take new prices</source>
        <translation>ใช้ราคาใหม่</translation>
    </message>
    <message>
        <source>An earlier row has the same depot, product and date. They are added, and ready together.</source>
        <translation>แถวก่อนหน้ามีคลัง สินค้า และวันที่เดียวกัน จึงรวมยอดกัน และถือว่าพร้อมเมื่อครบทั้งหมด</translation>
    </message>
    <message>
        <source>No amount is given, so this sets no limit.</source>
        <translation>ไม่ได้ระบุจำนวน จึงไม่จำกัดสต็อก</translation>
    </message>
    <message>
        <source>No depot is given.</source>
        <translation>ไม่ได้ระบุคลัง</translation>
    </message>
    <message>
        <source>This row has no date.</source>
        <translation>แถวนี้ไม่มีวันที่</translation>
    </message>
    <message>
        <source>{cell} is not a band of fuel prices, such as 30.01-31.00.</source>
        <translation>{cell} ไม่ใช่ช่วงราคาน้ำมัน เช่น 30.01-31.00</translation>
    </message>
    <message>
        <source>Too little stock is left. Another {goods} at {depot} would do. Or carry it to the next date.</source>
        <translation>สต็อกเหลือไม่พอ ถ้าเพิ่ม {goods} ที่ {depot} จะส่งได้ หรือยกไปวันถัดไป</translation>
    </message>
    <message>
        <source>Best place sends what there is.</source>
        <translation>ใช้คำสั่ง “หาตำแหน่งที่ดีที่สุด” เพื่อส่งเท่าที่มี</translation>
    </message>
    <message>
        <source>Stock is short by {goods}: {ordered} is ordered, and the depots have {stock}.</source>
        <translation>สต็อกขาด {goods} ยอดสั่ง {ordered} แต่ทุกคลังมีรวม {stock}</translation>
    </message>
    <message>
        <source>Stock names “{product}”, which is in no order. Check its spelling: other names have no limit.</source>
        <translation>สต็อกมีชื่อ “{product}” ซึ่งไม่อยู่ในใบสั่งใด โปรดตรวจตัวสะกด เพราะสินค้าชื่ออื่นจะไม่ถูกจำกัด</translation>
    </message>
    <message>
        <source>One more pallet at {depot}, {goods}, would save about {saving}.</source>
        <translation>ถ้า {depot} มีเพิ่มอีกหนึ่งพาเลท ({goods}) จะประหยัดราว {saving}</translation>
    </message>
    <message>
        <source>Sample trip ({trip}): {price}</source>
        <translation>เที่ยวตัวอย่าง ({trip}): {price}</translation>
    </message>
    <message>
        <source>{truck} costs too much to be entered in the accounts. Check its prices and its load.</source>
        <translation>ค่าขนส่งของ {truck} สูงเกินกว่าจะลงบัญชีได้ โปรดตรวจราคาและน้ำหนักบรรทุก</translation>
    </message>
    <message>
        <source>{depot} already has a row for this product and date. Change that row.</source>
        <translation>{depot} มีแถวของสินค้าและวันที่นี้แล้ว โปรดแก้ที่แถวนั้น</translation>
    </message>
    <message>
        <source>Perhaps the failed delivery to {customers}</source>
        <translation>อาจมาจากการส่ง {customers} ไม่สำเร็จ</translation>
    </message>
    <message>
        <source>The extras are not billed</source>
        <translation>ไม่ได้คิดค่าใช้จ่ายเพิ่ม</translation>
    </message>
    <message>
        <source>The extras are billed twice</source>
        <translation>คิดค่าใช้จ่ายเพิ่มซ้ำ</translation>
    </message>
    <message>
        <source>Billed for {billed} km, not {expected}</source>
        <translation>คิด {billed} กม. แทน {expected} กม.</translation>
    </message>
    <message>
        <source>What was not delivered to {customers} is not billed</source>
        <translation>ไม่ได้คิดส่วนที่ส่ง {customers} ไม่สำเร็จ</translation>
    </message>
    <message>
        <source>{n} extra drop</source>
        <translation>คิดจุดส่งเกิน {n} จุด</translation>
    </message>
    <message>
        <source>{n} extra drops</source>
        <translation>คิดจุดส่งเกิน {n} จุด</translation>
    </message>
    <message>
        <source>{n} drop fewer</source>
        <translation>คิดจุดส่งขาด {n} จุด</translation>
    </message>
    <message>
        <source>{n} drops fewer</source>
        <translation>คิดจุดส่งขาด {n} จุด</translation>
    </message>
    <message>
        <source>Trip {number} is billed twice</source>
        <translation>เรียกเก็บเที่ยวที่ {number} ซ้ำ</translation>
    </message>
    <message>
        <source>Trip {number} is not billed</source>
        <translation>ไม่ได้เรียกเก็บเที่ยวที่ {number}</translation>
    </message>
    <message>
        <source>Billed at the rates as they are now, not as they were issued</source>
        <translation>คิดตามอัตราปัจจุบัน ไม่ใช่อัตราตอนออกแผน</translation>
    </message>
    <message>
        <source>Billed under the contract of {date}</source>
        <translation>คิดตามสัญญาวันที่ {date}</translation>
    </message>
    <message>
        <source>Billed under the first contract</source>
        <translation>คิดตามสัญญาฉบับแรก</translation>
    </message>
    <message>
        <source>Billed at a fuel price of {band}</source>
        <translation>คิดที่ราคาน้ำมัน {band}</translation>
    </message>
    <message>
        <source>The fuel surcharge is not billed</source>
        <translation>ไม่ได้คิดค่าน้ำมันส่วนเพิ่ม</translation>
    </message>
    <message>
        <source>Billed as {billed}, not {expected}</source>
        <translation>คิดเป็น {billed} แทน {expected}</translation>
    </message>
    <message>
        <source>Likely cause</source>
        <translation>สาเหตุที่น่าจะเป็น</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>รายการที่ไม่ตรง</translation>
    </message>
    <message>
        <source>Payable is on what is billed, or until something is, on what is expected. It includes no VAT.</source>
        <translation>ยอดจ่ายสุทธิคิดจากยอดเรียกเก็บ ถ้ายังไม่มีจะคิดจากยอดตามแผน ไม่รวมภาษีมูลค่าเพิ่ม</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>ใบกระทบยอด</translation>
    </message>
    <message>
        <source>No truck named</source>
        <translation>ไม่ระบุรถ</translation>
    </message>
    <message>
        <source>Tax withheld, {percent}%</source>
        <translation>หัก ณ ที่จ่าย {percent}%</translation>
    </message>
    <message>
        <source>Also those who have had none</source>
        <translation>รวมรายที่ยังไม่เคยมี</translation>
    </message>
    <message>
        <source>Type opening balances, or paste names and balances.</source>
        <translation>พิมพ์ยอดยกมา หรือวางชื่อพร้อมยอด</translation>
    </message>
    <message>
        <source>It needs the name or code of a customer or carrier, and a balance.</source>
        <translation>ต้องมีชื่อหรือรหัสของลูกค้าหรือผู้ขนส่ง และยอดคงค้าง</translation>
    </message>
    <message>
        <source>Enter opening balances</source>
        <translation>กรอกยอดยกมา</translation>
    </message>
    <message>
        <source>Invoice from {carrier}</source>
        <translation>ใบแจ้งหนี้ของ {carrier}</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>เดือนขึ้นก่อน</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>ชีต</translation>
    </message>
    <message>
        <source>No line has both a date and an amount. Choose their columns above.</source>
        <translation>ไม่มีรายการที่มีทั้งวันที่และจำนวนเงิน โปรดเลือกคอลัมน์ด้านบน</translation>
    </message>
    <message>
        <source>{n} line</source>
        <translation>{n} รายการ</translation>
    </message>
    <message>
        <source>{n} lines</source>
        <translation>{n} รายการ</translation>
    </message>
    <message>
        <source>Replace the {n} line already on these dates</source>
        <translation>แทนที่ {n} รายการเดิมของวันที่เหล่านี้</translation>
    </message>
    <message>
        <source>Replace the {n} lines already on these dates</source>
        <translation>แทนที่ {n} รายการเดิมของวันที่เหล่านี้</translation>
    </message>
    <message>
        <source>Import without {n} row</source>
        <translation>นำเข้าโดยข้าม {n} แถว</translation>
    </message>
    <message>
        <source>Import without {n} rows</source>
        <translation>นำเข้าโดยข้าม {n} แถว</translation>
    </message>
    <message>
        <source>No stock is entered for this date yet. Type it on the Stock page, or import it.</source>
        <translation>ยังไม่ได้ใส่สต็อกของวันนี้ พิมพ์ที่หน้าสต็อก หรือนำเข้าจากไฟล์</translation>
    </message>
    <message>
        <source>Copy the stock of {date}</source>
        <translation>คัดลอกสต็อกของ {date}</translation>
    </message>
    <message>
        <source>All goods</source>
        <translation>สินค้าทั้งหมด</translation>
    </message>
    <message>
        <source>{n} truck has no price today, and keeps the one that it was issued at.</source>
        <translation>รถ {n} คันไม่มีราคาในตอนนี้ จึงคงราคาเดิมที่ออกแผนไว้</translation>
    </message>
    <message>
        <source>{n} trucks have no price today, and keep those that they were issued at.</source>
        <translation>รถ {n} คันไม่มีราคาในตอนนี้ จึงคงราคาเดิมที่ออกแผนไว้</translation>
    </message>
    <message>
        <source>Today's prices change nothing that was issued.</source>
        <translation>ราคาปัจจุบันไม่ทำให้แผนที่ออกแล้วเปลี่ยนไป</translation>
    </message>
    <message>
        <source>An issued plan keeps its prices. Take today's instead, as for a rate that was typed wrongly? The same routes are issued as a new revision.</source>
        <translation>แผนที่ออกแล้วจะคงราคาเดิมไว้ ต้องการใช้ราคาปัจจุบันแทนหรือไม่ เช่น เมื่อพิมพ์อัตราผิด เส้นทางเดิมจะออกเป็นฉบับใหม่</translation>
    </message>
    <message>
        <source>New contract</source>
        <translation>สัญญาใหม่</translation>
    </message>
    <message>
        <source>It starts as a copy of this table. Earlier dates keep the present prices.</source>
        <translation>เริ่มจากสำเนาของตารางนี้ วันก่อนหน้านั้นยังใช้ราคาเดิม</translation>
    </message>
    <message>
        <source>A contract already starts on {date}.</source>
        <translation>มีสัญญาที่เริ่ม {date} อยู่แล้ว</translation>
    </message>
    <message>
        <source>A price holds from its date until the next. Clear a cell to delete its row.</source>
        <translation>ราคามีผลตั้งแต่วันที่ของราคานั้นจนถึงราคาถัดไป ล้างช่องเพื่อลบแถว</translation>
    </message>
    <message>
        <source>new price</source>
        <translation>ราคาใหม่</translation>
    </message>
    <message>
        <source>Add stock</source>
        <translation>เพิ่มสต็อก</translation>
    </message>
    <message>
        <source>No stock for this date</source>
        <translation>ยังไม่มีสต็อกของวันนี้</translation>
    </message>
    <message>
        <source>A product with no row at a depot has no limit there.</source>
        <translation>สินค้าที่ไม่มีแถวของคลังใด จะไม่ถูกจำกัดที่คลังนั้น</translation>
    </message>
    <message>
        <source>Each day</source>
        <translation>ทุกวัน</translation>
    </message>
    <message>
        <source>Ready at</source>
        <translation>ของพร้อมเวลา</translation>
    </message>
    <message>
        <source>As a list</source>
        <translation>แบบรายการ</translation>
    </message>
    <message>
        <source>Planned / in stock</source>
        <translation>ตามแผน / มีในสต็อก</translation>
    </message>
    <message>
        <source>Copy the last stock</source>
        <translation>คัดลอกสต็อกครั้งล่าสุด</translation>
    </message>
    <message>
        <source>Type 0 where a depot has none. Figures in grey italics are those for each day.</source>
        <translation>พิมพ์ 0 เมื่อคลังไม่มีของ ตัวเลขเอียงสีเทาคือค่าที่ใช้ทุกวัน</translation>
    </message>
    <message>
        <source>A trip starts loading once all that it carries is ready.</source>
        <translation>แต่ละเที่ยวเริ่มขึ้นของเมื่อของทั้งเที่ยวพร้อมแล้ว</translation>
    </message>
</context>
</TS>
