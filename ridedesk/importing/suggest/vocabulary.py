"""The headers that offices and other programs give to each column.

A spelling is written without spaces, and `{a,b}c` stands for both ac and bc. Earlier spellings outrank later ones.
Those after `?` are loose: they count only where the cells beneath look right. Units are left off, and read separately.
A column's own titles need no entry here.
"""

_CUSTOMER = "{customer,cust,client,store,shop,outlet,retailer,dealer,buyer,account,debtor,site,branch,party,partner}"
_RECEIVER = "{shipto,shiptoparty,deliverto,consignee,recipient,receiver,destination,dropoff}"
_NUMBER = "{code,no,number,num,nr,id,ref,reference}"
_DELIVERY = "{delivery,deliver,deliv,drop,dropoff,arrival,receiving,service,}"
_WINDOW = "{timewindow,tw,window,deliverywindow,slot,timeslot,deliverytimewindow}"
_WEIGHT = "{weight,wt,wgt,mass}"
_COUNTED = (
    "{units,pieces,pcs,cases,cartons,ctn,ctns,boxes,crates,trays,pallets,packages,parcels,bags,items,articles,colli}"
)
_VEHICLE = "{vehicle,truck,lorry,van,car,fleet}"
_DEPOT = "{depot,warehouse,wh,hub,dc,distributioncentre,distributioncenter,plant}"
_COST = "{cost,rate,price,charge,fee,tariff,baht,thb,variablecost,ค่าจ้าง,ค่าขนส่ง,ค่าใช้จ่าย,ต้นทุน,ราคา,บาท,อัตรา}{per,ต่อ,}"
_ZONE = "{delivery,price,rate,tariff,freight,}zone{,name} โซน{,ส่ง,จัดส่ง,ราคา,ขนส่ง} เขต{จัดส่ง,ขนส่ง,ราคา}"
_MAX = "{max,maximum}"
_CAPACITY = (
    f"{{vehicle,truck,load,loading,carrying,max,}}{{capacity,cap,payload}} {_MAX}load loadlimit บรรทุกได้ ความจุ{{รถ,}} "
    "บรรทุก จุ{ได้,} ใส่ได้ พิกัดบรรทุก ความสามารถในการบรรทุก kapazität nutzlast capacidad capacidade capacité kapasitas"
)

LATITUDE_WORDS = "latitude lat ละติจูด ละติจุด ละติจู แลตติจูด ลติจูด ละ breitengrad breite latitud latitudine lintang enlem"
LONGITUDE_WORDS = (
    "longitude lng lon long ลองจิจูด ลองติจูด ลองจิจุด ลองติจุด ลองกิจูด ลองจิจู ลอง längengrad longitud longitudine bujur boylam"
)
_ADDRESS = {
    "address": f"{{delivery,shipping,ship,drop}}address {_RECEIVER}address ที่อยู่{{จัดส่ง,ส่งของ,ในการจัดส่ง,ผู้รับ}} "
    "{customer,store,street,full,sa,}{address,addr}{,1,01,line1} ที่อยู่{,ลูกค้า,ร้าน,1} สถานที่{จัดส่ง,ส่งของ,ส่ง} ที่ตั้ง adresse "
    "dirección endereço indirizzo alamat adresa ? street straße {delivery,drop,}location "
    "destination shipto deliverto to",
    "house": "house{no,number} บ้านเลขที่",
    "moo": "หมู่{,ที่} ? moo",
    "village": "{ชื่อ,}หมู่บ้าน village",
    "soi": "soi ซอย ตรอกซอย",
    "road": "ถนน ? road",
    "address_2": "{delivery,shipping,shipto,sa,}{address,addr,street}{2,02,line2} ที่อยู่{,จัดส่ง}2",
    "subdistrict": "{subdistrict,tambon,tambol,khwaeng}{,name} {ชื่อ,}ตำบล{,แขวง} แขวง{,ตำบล} ? ต",
    "district": "{district,amphoe,amphur,amphor,khet}{,name} {ชื่อ,}อำเภอ{,เขต} เขตอำเภอ ? อ เขต {sa,}city town",
    "province": "{province,changwat}{,name} {ชื่อ,}จังหวัด ? จ state saregion",
    "postcode": "{post,postal,sapostal,zip}code zip รหัสไปรษณีย์ ไปรษณีย์ plz",
    "located": "located ความแม่นยำของพิกัด",
}
_LOCATION = {
    **_ADDRESS,
    "latitude": "{พิกัด,ค่า,}{" + LATITUDE_WORDS.replace(" ", ",") + "} ? y{,coord,coordinate} {coord,พิกัด,gps,pos}y gpsn",
    "longitude": "{พิกัด,ค่า,}{"
    + LONGITUDE_WORDS.replace(" ", ",")
    + "} ? x{,coord,coordinate} {coord,พิกัด,gps,pos}x gpse",
    "place": "{gps,geo,}{coordinates,coordinate,coords} gps{,location} geolocation พิกัด{,gps,ร้าน,ลูกค้า,จัดส่ง,แผนที่} "
    "{google,}{map,maps}{,link,url} {ลิงก์,ลิงค์,}แผนที่ pluscode "
    "? location position geometry geom wkt ตำแหน่ง{,ที่ตั้ง} โลเคชั่น",
}
_PHONE = (
    "{customer,contact,recipient,delivery,shipto,}{phone,telephone,tel,mobile,cell}{,no,number} contact{no,number} "
    "telnum {เบอร์,หมายเลข,}{โทรศัพท์,โทร,มือถือ}{,ลูกค้า,ผู้รับ} เบอร์{,ติดต่อ} telefon{,o,e} téléphone ? contact"
)
_NOTE = (
    "{delivery,driver,order,special,}{note,notes,remark,remarks,comment,comments,instruction,instructions} memo "
    "หมายเหตุ bemerkung observaciones observações remarque catatan"
)
_CUSTOMER_NAME = (
    f"{_RECEIVER}name nameof{{the,}}{_RECEIVER} "
    f"{_CUSTOMER}name nameof{_CUSTOMER} ชื่อ{{ลูกค้า,ร้าน,ร้านค้า,ผู้รับ,สาขา,ลูกหนี้,ผู้ซื้อ,จุดส่ง}} "
    f"{{customer,client,consignee,recipient,receiver}} ลูกค้า {{soldto,billto,soldtoparty,company,business}}name "
    "shippingname cusnam cardname "
    "kunde{,nname} cliente nombrecliente nomecliente nomclient klant pelanggan nama{pelanggan,toko,lokasi} "
    "kháchhàng kupac 客户 клиент "
    f"ร้าน{{,ค้า}} ผู้รับ{{,สินค้า}} ? name name1 fullname ชื่อ{{,สกุล,นามสกุล,บริษัท,สถานที่}} nom nombre nome nama naziv "
    f"{_CUSTOMER} {_RECEIVER} {{location,stop,place,point,node,contact}}name company soldto{{,party}} billto "
    "จุดส่ง สาขา ปลายทาง สถานที่{,ส่ง} location stop place title label"
)
_CUSTOMER_CODE = (
    f"{_RECEIVER}{_NUMBER} {_CUSTOMER}{_NUMBER} รหัส{{ลูกค้า,ร้าน,ร้านค้า,ลูกหนี้,สาขา}} "
    f"cuscod cardcode kunnr kunden{{nr,nummer}} "
    "{codigo,cod,id}cliente codeclient ? รหัส{สถานที่,จุดส่ง,ที่ส่ง} "
    "shipto{,party} customer client ลูกค้า soldto{,party} "
    "{location,stop,node,point}{id,code} "
    "code รหัส"
)
_DELIVERY_TERMS = {
    "from_s": f"{_WINDOW}{{start,from,begin,open,earliest,early,1start}}{{,time}} {{start,from}}{_WINDOW} "
    f"earliest{_DELIVERY}{{,time}} ready{{time,}} "
    "{delivery,deliver,time,deliverytime,}{from,after} fromtime notbefore "
    "{ส่ง,เวลา,เวลาส่ง,}ตั้งแต่{,เวลา} เวลาเริ่ม{,ส่ง,ต้น,รับ} เริ่ม{,ส่ง} ส่งหลัง {delivery,}start{,time} timestart "
    "{open,opens,opening}{,time,at} {เวลา,}เปิด{,ร้าน,รับ} von desde "
    "hora{de,}inicio heure{de,}début available{,time}from",
    "until_s": f"{_WINDOW}{{end,to,until,close,latest,late,due,1end}}{{,time}} {{end,to}}{_WINDOW} "
    f"latest{_DELIVERY}{{,time}} duetime {{delivery,deliver,time,deliverytime,}}{{until,till,by,before}} "
    "{time,deliverytime}to totime notafter {ส่ง,เวลา,}{ภายใน,ก่อน,ไม่เกิน,ช้าสุด}{,เวลา} {เวลา,เวลาส่ง,}{ถึง,สิ้นสุด} ถึงเวลา "
    "{delivery,}end{,time} timeend {close,closes,closing}{,time,at} {เวลา,}ปิด{,ร้าน,รับ} bis hasta to "
    "hora{de,}{fin,fim} heure{de,}fin available{,time}{to,until} "
    "? {delivery,}deadline due{,date} deliveryto",
    "window": f"{_WINDOW}{{,s}} delivery{{slot,timeslot,hours}} {{opening,receiving,business}}hours "
    "ช่วงเวลา{,ส่ง,จัดส่ง,รับสินค้า,ส่งของ} เวลาทำการ เวลาเปิดปิด zeitfenster ventanahoraria "
    "? {requested,preferred,scheduled,}deliverytime เวลา{ส่ง,จัดส่ง,ส่งของ,ส่งสินค้า,รับสินค้า,รับของ,นัด} รอบส่ง รอบ รับของ "
    "{receiving,recv,appointment}time appointment time เวลา horario",
    "service_min": "{service,unloading,unload,stop,dwell,handling,drop,visit}{time,duration} unloading unload "
    "{ระยะ,}เวลา{ลงของ,ลงสินค้า,บริการ,ให้บริการ,จอด,ขนถ่าย} servicezeit tiempodeservicio ? service duration",
    "needs": "needs need {vehicle,}{requirements,requires} {required,}skills requiredequipment รถต้องมี เงื่อนไขรถ",
    "allowed_vehicles": f"{{allowed,permitted,required}}{_VEHICLE}{{s,,type,types}} {{ประเภท,}}รถที่{{เข้าได้,อนุญาต}} "
    "รถเข้าได้",
    "largest_vehicle": f"{{largest,biggest,max,maximum}}{_VEHICLE}{{,size,type,allowed}} {_VEHICLE}{{size,}}limit "
    "{ขนาด,}รถ{ใหญ่สุด,ใหญ่ที่สุด,สูงสุด}{,ที่เข้าได้} ขนาดรถ{ที่,}เข้าได้",
    "zone": _ZONE,
    "delivery_days": "{delivery,deliver,receiving,visit,service,open,opening,allowed}{days,weekdays} วันที่รับของได้ "
    "วัน{รับของ,รับสินค้า,ส่ง}{ได้,ประจำ} รอบวันส่ง วันเปิดร้าน วันทำการ "
    "? {delivery,visit,}{day,days,weekday,weekdays} วัน{,ส่ง,ที่ส่ง,ส่งของ,จัดส่ง,รับของ,รับสินค้า} รอบส่ง",
    "closed_days": "? closed{,on,day,days} {day,days}{closed,off} closing{day,days} nodelivery{on,day,days} "
    "วันหยุด{,ร้าน,ประจำ,ประจำสัปดาห์} หยุด{,วัน,ทุกวัน} วัน{ปิด,ปิดร้าน,งดส่ง,ห้ามส่ง} {ร้าน,}ปิดวัน",
    "closed_hours": "? {lunch,}break{,time} lunch{,time,hour} closed{,between,hours} nodelivery{,between,hours} "
    "{เวลา,ช่วง,}พัก{,เที่ยง,กลางวัน} {เวลา,ช่วง,ช่วงเวลา,}{ห้าม,งด}{ส่ง,ส่งของ,ลงของ,รับของ}",
    "phone": _PHONE,
    "note": _NOTE,
}

# These take their meaning from their unit: demand in tonnes is a weight, and demand in pallets is a count.
ANY_AMOUNT = (
    "{total,order,customer,delivery,shipment,}{demand,load,quantity,qty,size,amount} ปริมาณ{,สินค้า} จำนวน{,สินค้า} ยอดสั่ง"
)
ANY_COLLECTION = (
    "{collect,collection,tocollect,return,returns,returned,pickup,backhaul,empties,empty}{,qty,quantity} "
    "{จำนวน,}{รับกลับ,รับคืน,เก็บกลับ,เก็บคืน}"
)
# A header with one of these words, beside a word for a time, is for the second window.
SECOND = "2 second 2nd"
MORNING_PATTERN = r"\b(?:am|morning)\b|(?:ช่วง|รอบ|ตอน)?เช้า"
AFTERNOON_PATTERN = r"\b(?:pm|afternoon)\b|(?:ช่วง|รอบ|ตอน)?บ่าย"
# The heading of the part of an order that has not been delivered yet.
OUTSTANDING = (
    "{qty,quantity}{outstanding,open,remaining,todeliver,toship} {outstanding,open,remaining,backorder}{qty,quantity} "
    "{จำนวน,ยอด,}{ค้างส่ง,คงค้างส่ง}"
)
ANY_CAPACITY = _CAPACITY + " max maximum limit สูงสุด"
COUNTED = _COUNTED + " unit case carton box crate tray pallet หน่วย ชิ้น ลัง กล่อง แผง ถาด ตะกร้า พาเลท ถุง กระสอบ ฟอง"
_WEIGHT_UNIT = f"{_WEIGHT}{{unit,uom,units}} unitof{_WEIGHT} หน่วยน้ำหนัก gewei wun"
_COLD = "reefer refrigerated fridge chilled chiller coldchain {มี,รถ,}{ตู้เย็น,ห้องเย็น} แช่เย็น"
_UNIT = "uom unitofmeasure {quantity,qty,sales,base,stock}{unit,uom} หน่วยนับ unit หน่วย ? units"
_EACH = "{unit,piece,pc,item,case,box,carton,crate,tray,pack,bag,pallet}"
_WEIGHT_EACH = (
    f"{{unit,piece,pc,ea,case,cs,box,carton,ctn,crate,tray,pack,bag}}{_WEIGHT} {_WEIGHT}each "
    f"{{weight,wt,kg}}per{_EACH} "
    "{น้ำหนัก,นน,กก}{ต่อ,per}{หน่วย,ชิ้น,ลัง,แผง,ถาด,กล่อง,ตะกร้า,ถุง}"
)
_PRODUCT_CODE = "{product,item,inventoryitem,material,stock}{code,id,no,number} sku รหัสสินค้า stkcod matnr"
_VEHICLE_NAME = (
    f"{_VEHICLE}{{,name,type,class}} {{ประเภท,ชนิด,ชื่อ,ขนาด,}}รถ fahrzeug{{,typ}} vehículo veículo véhicule kendaraan"
)
_HOME_DEPOT = (
    f"{{home,start,}}{_DEPOT}{{,name,id,code}} {{ชื่อ,ประจำ,}}{{คลัง,คลังสินค้า,ศูนย์กระจายสินค้า}} lager almacén depósito"
)
_CARRIER = "{carrier,haulier,hauler,transporter,contractor}{,name} {ชื่อ,}ผู้ขนส่ง บริษัทขนส่ง ผู้รับเหมา"

SPELLINGS = {
    "Orders": {
        "id": f"{{order,salesorder,so,deliveryorder,do,delivery,deliverynote,shipment,consignment,job}}{_NUMBER} order "
        "sales{document,doc} docnum sonum "
        "salesorder {เลขที่,เลข,หมายเลข,รหัส}{ใบสั่ง,ใบสั่งซื้อ,ใบสั่งขาย,คำสั่งซื้อ,ใบส่งของ,ใบส่งสินค้า,ออเดอร์,so,do,order} "
        f"{{invoice,inv,document,doc,bill,po,tracking,waybill,booking,parcel,package,task}}{_NUMBER} invoice "
        "เลขที่{เอกสาร,บิล,ใบกำกับ,ใบกำกับภาษี,ใบแจ้งหนี้,} ใบสั่ง{,ซื้อ,ขาย} ออเดอร์ auftrag{,snummer,snr} "
        "{no,numero,id,}{pedido,commande} vbeln ? id ref{,no} reference so do po delivery shipment job",
        "customer": _CUSTOMER_NAME,
        "customer_code": _CUSTOMER_CODE,
        **_LOCATION,
        "weight_kg": f"{{total,}}gross{_WEIGHT} {_WEIGHT}gross gw น้ำหนักรวม total{_WEIGHT} {_WEIGHT}total "
        f"{{order,shipment,delivery,cargo,load,line,}}{_WEIGHT} {{น้ำหนัก,นน}}{{,สินค้า,รวม}} {{total,}}net{_WEIGHT} "
        f"{_WEIGHT}net nw น้ำหนักสุทธิ {{brutto,gesamt,netto,}}gewicht "
        "{peso,poids}{,total,bruto,brut} berat težina masa "
        "waga khốilượng trọnglượng 重量 вес ? {total,order,customer,daily,delivery,}demand load "
        "demanda bedarf ความต้องการ",
        "volume_m3": "{total,order,shipment,cargo,}{volume,vol,cube} ปริมาตร{,รวม} volumen volumetotal objem 体积",
        "units": f"{OUTSTANDING} {{total,noof,numberof,num,}}{_COUNTED} "
        "{delivery,ship,shipped,total,order,ordered,orderitem,}"
        "{quantity,qty} {quantity,qty}ordered {package,parcel,item,case,pallet,box,unit}{count,qty} "
        "จำนวน{,หน่วย,ชิ้น,ลัง,กล่อง,แผง,ถาด,ตะกร้า,พาเลท,สินค้า,ที่สั่ง,สั่ง,สั่งซื้อ,ส่ง,รวม} menge anzahl cantidad quantidade quantité "
        "trnqty ordqty jumlah količina sốlượng 数量 ? ปริมาณ แผง ลัง ถาด ตะกร้า กล่อง ชิ้น ถุง กระสอบ พาเลท "
        "tray crate carton pallet demand count outstanding ordered สั่ง",
        "free_units": "{free,bonus,foc}{qty,quantity} ? free foc {จำนวน,ของ,}แถม",
        "product": "{product,item,lineitem,material,goods}{,name,description,type} products "
        "productservice commodity {ชื่อ,รายการ,ประเภท,}สินค้า "
        "stkdes artikel producto produto produit ? description รายการ รายละเอียด {product,item}category",
        "date": "{requested,req,planned,scheduled,promised,expected,}{delivery,deliv,del}{date,day,on,datetime} "
        "dateofdelivery วัน{ที่,}{ส่ง,จัดส่ง,ส่งของ,ส่งสินค้า,นัดส่ง,กำหนดส่ง,ส่งมอบ,นัด} กำหนดส่ง นัดส่ง liefer{datum,termin} "
        "dlvdat {first,earliest}{delivery,}date appointmentdate ส่งได้ตั้งแต่วันที่ "
        "{fecha,data}{de,}entrega date{de,}livraison tanggalkirim "
        "{ship,shipping,shipment,dispatch,requested,required,planned,scheduled,service,route}date date วันที่ วันเดือนปี วดป "
        "datum fecha tanggal ngày 日期 дата ? duedate data day deadline "
        "{deliver,delivery}from fromdate datefrom ส่ง{ได้,}ตั้งแต่ ตั้งแต่วันที่",
        **_DELIVERY_TERMS,
        "priority": "{order,delivery,}priority{,level} prio urgency {ลำดับ,ระดับ,}ความสำคัญ ความเร่งด่วน prioridad "
        "prioridade priorität priorité ? urgent ด่วน",
        "weight_unit": _WEIGHT_UNIT,
        "volume_unit": "{volume,vol}{unit,uom} หน่วยปริมาตร voleh vun",
        "unit": _UNIT,
        "product_code": _PRODUCT_CODE,
        "lines": "productlines รายการสินค้าและจำนวน",
        "collect_kg": f"{{collect,collection,return,pickup}}{_WEIGHT} น้ำหนัก{{รับกลับ,รับคืน}}",
        "collect_m3": "{collect,collection,return,pickup}volume ปริมาตร{รับกลับ,รับคืน}",
        "collect_units": f"{_COUNTED}{{tocollect,toreturn,back,returned}} {{แผง,ถาด,ลัง,ตะกร้า,พาเลท}}"
        "{เปล่า,คืน,รับคืน,รับกลับ,เปล่ารับคืน,เปล่ารับกลับ} "
        "empties{tocollect,topickup,back} empty{trays,crates,boxes,baskets,pallets}{,tocollect,topickup,back} "
        "{เก็บ,รับ,คืน,รับคืน}{แผง,ถาด,ลัง,ตะกร้า,พาเลท}{,เปล่า}{,คืน,กลับ} "
        "? empties collect returns {จำนวน,}{รับกลับ,รับคืน,เก็บกลับ}",
        "split": "{can,may,allow,}split{,delivery,allowed,order} splittable {allow,}partial{delivery,shipment} "
        "{แบ่ง,แยก}{ส่ง,}{ได้,}",
        "cash_to_collect": "{cash,amount}tocollect collect{cash,amount} cod{,amount} cashondelivery "
        "{ยอด,}เก็บเงิน{สด,ปลายทาง,} ยอด{ที่,}ต้องเก็บ ยอดเก็บ ? cash เงินสด",
        "last_date": "{last,latest}{delivery,}{date,day} {deliver,delivery}bydate ส่งได้ถึง{วันที่,} "
        "{ส่ง,}{ภายใน,ไม่เกิน}วันที่ วัน{ที่,}{ส่ง,}{สุดท้าย,ช้าสุด,ช้าที่สุด} ? {must,}deliver{by,before,until,to} "
        "notafter nolaterthan todate dateto ส่ง{ภายใน,ก่อน,ไม่เกิน} ถึงวันที่",
        "holding_cost": "{holding,storage,delay,waiting}cost{,perday,day} ค่า{เก็บรักษา,เก็บ,ฝาก}{,สินค้า}{ต่อวัน,วัน,}",
        "weight_each": f"{_WEIGHT_EACH} ? {{item,product}}{_WEIGHT}",
        "cancelled": "{is,}{cancelled,canceled,void,voided} ยกเลิก",
        "direction": "deliveror{collect,collection,pickup} ส่งหรือรับ{,กลับ}",
        "status": "{order,delivery,}status สถานะ{,เอกสาร,ใบสั่ง}",
    },
    "Customers": {"name": _CUSTOMER_NAME, "code": _CUSTOMER_CODE + " id", **_LOCATION, **_DELIVERY_TERMS},
    "Depots": {
        "name": f"{_DEPOT}{{name,}} {{ชื่อ,}}{{คลัง,คลังสินค้า,ศูนย์กระจายสินค้า,โกดัง}} lager almacén depósito entrepôt gudang "
        f"{_DEPOT}{_NUMBER} รหัสคลัง ? name ชื่อ {{site,location,facility,branch}}{{name,}} สาขา id code city",
        **_LOCATION,
        "opens_s": "{open,opens,opening}{,time,at} {เวลา,}เปิด " + _DELIVERY_TERMS["from_s"],
        "closes_s": "{close,closes,closing}{,time,at} {เวลา,}ปิด " + _DELIVERY_TERMS["until_s"],
        "window": "{opening,working,business,operating,}hours เวลาทำการ เวลาเปิดปิด timewindow",
        "loading_min": "{loading,load}{time,duration} loading เวลา{ขึ้นของ,ขึ้นสินค้า,โหลด} ? servicetime",
        "supplies": "supplies สินค้าที่จ่าย ? products product สินค้า",
    },
    "Fleet": {
        "name": f"{_VEHICLE_NAME} ? name type model ประเภท id",
        "plate": "{licence,license,number,}plate{,no,number} registration{,no,number} {เลข,หมายเลข,ป้าย,}ทะเบียน{,รถ} "
        f"{_VEHICLE}{_NUMBER}",
        "depot": f"{_HOME_DEPOT} ? base location startlocation branch สาขา",
        "count": f"count จำนวน{{คัน,รถ,}} {{numberof,noof,num}}{_VEHICLE}s {_VEHICLE}count "
        "{number,}available quantity qty "
        "anzahl cantidad ? vehicles trucks number",
        "carrier": f"{_CARRIER} ? vendor supplier owner",
        "capacity_kg": f"{_MAX}{_WEIGHT} {_WEIGHT}{{capacity,limit}} capacity{_WEIGHT} น้ำหนัก{{บรรทุก,สูงสุด,บรรทุกสูงสุด}} "
        f"{_CAPACITY} ? {_WEIGHT} น้ำหนัก",
        "capacity_m3": f"{_MAX}{{volume,vol}} volume{{capacity,limit}} capacity{{volume,vol}} "
        "ปริมาตรบรรทุก ? volume ปริมาตร",
        "capacity_units": f"{_MAX}{_COUNTED} {{unit,pallet,case,crate,tray}}capacity ? {_COUNTED}",
        "fixed_cost": f"{{fixed,daily,day,hire,startup}}{{cost,rate,charge,fee}}{{,perday}} "
        f"{_COST}{{day,วัน}} "
        "{ค่าจ้าง,ต้นทุน,ค่าใช้จ่าย}คงที่ {ค่าเช่า,ค่าเหมา}{,รถ}{,วัน,ต่อวัน} {ราคา,}เหมา{ราย,ต่อ,}วัน วันละ fixkosten costofijo",
        "cost_per_km": f"{_COST}{{km,kilometre,kilometer,กม,กิโลเมตร,mile}} {{per,}}{{km,mile}}{{cost,rate}} perkm "
        "ค่าน้ำมัน{บาท,}{ต่อ,}กม ? variablecost distancecost",
        "cost_per_hour": f"{_COST}{{hour,hr,h,ชั่วโมง,ชม}} hourly{{cost,rate}}",
        "cost_per_stop": f"{_COST}{{stop,drop,จุดส่ง,จุด}} {{extra,}}{{stop,drop}}{{cost,fee,charge}} "
        "extra{stop,drop} per{stop,drop} ค่า{จุด,ดรอป}{,ส่ง}{,เพิ่ม} จุด{,เพิ่ม,ถัดไป}ละ",
        "cost_per_trip": f"{_COST}{{trip,เที่ยว}} trip{{cost,rate,fee}} pertrip ค่าเที่ยว เที่ยวละ "
        "{ราคา,ค่า,}เหมา{ต่อ,}เที่ยว",
        "minimum_charge": "{minimum,min}{charge,cost,fee} {ค่าจ้าง,ราคา,ค่าขนส่ง}ขั้นต่ำ",
        "max_hours": f"{_MAX}{{working,work,route,shift,}}{{hours,duration,time}} "
        "ชั่วโมง{ทำงาน,}สูงสุด shiftlength maxshift",
        "max_km": f"{_MAX}{{km,distance,range}} ระยะทางสูงสุด ? range",
        "max_stops": f"{_MAX}{{stops,drops,deliveries}}{{,day,perday}} {{จำนวน,}}จุดส่งสูงสุด",
        "max_trips": f"{_MAX}trips trips{{per,}}day {{จำนวน,}}เที่ยวสูงสุด {{จำนวน,วิ่งได้,}}{{เที่ยว,รอบ}}{{ต่อ,}}วัน "
        "? trips จำนวนเที่ยว",
        "returns": "{returns,return}{,todepot} roundtrip กลับคลัง",
        "has": "has equipment features skills capabilities อุปกรณ์",
        "cold": _COLD,
        "status": "{vehicle,truck,}status สถานะ{,รถ}",
        "rest_after_hours": "{rest,break}after พักหลังขับ",
        "rest_min": "{rest,break}{,time,duration} เวลาพัก",
        "starts_s": "{shift,work,working,}{starts,start}{,time,at} available{,time}from earlieststart "
        "{เวลา,}{เริ่มงาน,เข้างาน,เริ่มวิ่ง,เริ่ม} ? from twstart เวลาออก ตั้งแต่",
        "ends_s": "{shift,work,working,}{ends,end,finish}{,time,at} available{,time}{to,until} latest{end,return} "
        "{เวลา,}{เลิกงาน,ออกงาน,สิ้นสุด,เลิก} ? until to twend เวลากลับ ถึง",
        "window": "{working,work,operating,available}{hours,time} shift{,hours} timewindow "
        "{ช่วง,}เวลา{ทำงาน,วิ่ง,วิ่งงาน} กะ",
        "stops_included": "{stops,drops}included {included,free}{stops,drops} {จำนวน,}จุด{ส่ง,}{ที่,}{รวมในราคา,ฟรี} ฟรีจุด",
        "cost_per_kg": f"{_COST}{{kg,kilo,kilogram,กก,กิโลกรัม}}",
        "cost_per_unit": f"{_COST}{{unit,piece,case,crate,tray,box,pallet,หน่วย,ชิ้น,ลัง,แผง,ถาด,ตะกร้า,กล่อง}}",
    },
    "Carriers": {
        "name": "{carrier,haulier,hauler,transporter}{,name} {ชื่อ,}ผู้ขนส่ง บริษัทขนส่ง ? name company ชื่อ",
        "contact": "contact{,name,person} {ชื่อ,}ผู้ติดต่อ",
        "phone": _PHONE,
        "email": "email{,address} อีเมล{,์}",
        "note": _NOTE,
        "fuel_surcharge": "{fuel,}surcharge{%,,percent,pct} {fuel,fsc}{%,} ค่าน้ำมัน{ส่วนเพิ่ม,เพิ่ม,ผันแปร,}{%,,ร้อยละ}",
    },
    "Products": {
        "name": "{product,item,material,goods}{,name,description} {ชื่อ,รายการ,}สินค้า "
        "stkdes ? name description ชื่อ รายการ รายละเอียด",
        "code": f"{_PRODUCT_CODE} ? code id รหัส",
        "weight_kg": f"{_WEIGHT_EACH} {{gross,net,item,product,}}{_WEIGHT} {{น้ำหนัก,นน}}{{,สินค้า,สุทธิ}} kg กก",
        "volume_m3": "{unit,item,product,}{volume,vol,cube}{,each,perunit} ปริมาตร{,ต่อหน่วย} m3 cbm",
        "other_units": "otherunits การแปลงหน่วย",
        "units_each": "unitseach ใช้ที่บนรถ{,หน่วย}",
        "weight_unit": _WEIGHT_UNIT,
        "unit": _UNIT,
    },
    "Rates": {
        "vehicle": f"{_VEHICLE_NAME} ? type ประเภท",
        "carrier": _CARRIER,
        "depot": f"{_HOME_DEPOT} ? origin from ต้นทาง",
        "zone": f"{_ZONE} destination{{,province,zone}} {{จังหวัด,อำเภอ,}}ปลายทาง "
        "district อำเภอ province จังหวัด ? area region to พื้นที่{,จัดส่ง} เขต ภาค เส้นทาง",
        "province": "? {destination,}province จังหวัด{,ปลายทาง}",
        "areas": "? area areas provinces districts coverage covers พื้นที่{,จัดส่ง,ให้บริการ} ครอบคลุม",
        "up_to_km": "upto {trip,route,total,roundtrip}{distance,length} ระยะ{วิ่ง,ทางวิ่ง,ทางรวม,ทางไปกลับ}{,ไม่เกิน} "
        "? {distance,km}{,band,range} band {ช่วง,}ระยะ{ทาง,}{,ไม่เกิน} กม {to,max}km kmto {ระยะทาง,}ถึง{กม,}",
        "within_km": "within radius {oneway,farthest}{,distance} distancefromdepot รัศมี{,ไม่เกิน} "
        "ระยะ{ทาง,}{จากคลัง,เที่ยวเดียว,ขาเดียว,ขาไป}",
        "price": "{price,rate,cost,charge,freight}{,pertrip,trip} {ราคา,อัตรา,ค่าขนส่ง,อัตราค่าขนส่ง,ค่าจ้าง}{,ต่อเที่ยว,เที่ยว} "
        "ค่าเที่ยว บาท{,ต่อ}{,เที่ยว}",
    },
}

SHEET_NAMES = {
    "Orders": "{order,orders,orderlist,deliveries,delivery,shipments,jobs,stops} ใบสั่ง{,ซื้อ} คำสั่งซื้อ ออเดอร์ รายการส่งของ",
    "Customers": "{customer,client,shop,store,outlet}{,s,list,master} {รายชื่อ,ข้อมูล,ทะเบียน,}{ลูกค้า,ร้านค้า} kunden clientes",
    "Depots": f"{_DEPOT}{{,s}} คลัง{{,สินค้า}} ศูนย์กระจายสินค้า lager",
    "Fleet": f"{_VEHICLE}{{,s,types}} lorries รถ{{,บรรทุก,ขนส่ง}} ยานพาหนะ fahrzeuge",
    "Carriers": "{carrier,haulier,transporter}{,s} ผู้ขนส่ง",
    "Products": "{product,item,sku,material}{,s,list,master} {ข้อมูล,ทะเบียน,รายชื่อ,}สินค้า",
    "Rates": "{rate,tariff}{,s,table,card} {freight,transport}{rates,prices} "
    "{ตาราง,}{อัตรา,ราคา,}ค่าขนส่ง เรท{,ค่าขนส่ง} อัตรา",
}

# A word beside "latitude" says whose it is. The larger the figure, the likelier that the goods go there.
PLACE_OWNERS = {
    "drop dropoff dest destination delivery deliver shipto ship to end recipient consignee receiver ปลายทาง จุดส่ง": 3,
    "customer cust client buyer ลูกค้า": 2,
    "pickup pick pu origin orig source src start from sender shipper seller restaurant accept ต้นทาง": -1,
    "depot warehouse wh hub dc plant factory driver vehicle courier truck current คลัง": -2,
    "store shop merchant": 0,
}
# Beside "weight" or "volume", these words mean that it is not the amount to be carried.
NOT_THE_LOAD = (
    "per unit each avg average mean max maximum min minimum tare capacity limit price cost rate charge value ratio "
    "percent % vehicle truck return returned pickup volumetric dimensional dim chargeable class category band traffic "
    "baht thb usd eur บาท sales score factor loss remaining cumulative ต่อ เฉลี่ย ราคา รถ คืน บรรทุก"
)
# Beside an amount, these say which version of it this is, so that two such columns are never added together.
STAGES = "order ordered delivered shipped picked actual planned billed invoiced estimated est gross net total สั่ง ส่ง จริง"
# A header may start with these and still mean the same.
PREFIXES = {
    "Orders": "customer cust client delivery drop dropoff off destination requested preferred total "
    "shipping ship shipto lineitem line sum of ผลรวมของ",
    "Customers": "customer cust client delivery default",
    "Depots": "depot warehouse",
    "Fleet": "vehicle truck total",
}
OFTEN_MISSPELT = "latitude longitude weight customer address quantity volume delivery vehicle capacity priority"
# A heading of a rate grid that names a kind of truck.
TRUCK_PATTERN = (
    r"\b\d\d?[ -]?(?:w[a-z]?\b|wh)|ล้อ|pick[ -]?up|กระบะ|ปิ[คก]อัพ|truck|lorry|\bvan\b|trailer|เทรลเลอร์|พ่วง|^รถ|จัมโบ้|jumbo"
)
# A heading that is the name of a product.
PRODUCT_PATTERN = (
    r"^(?!ร้าน|บ้าน|บริษัท|ฟาร์ม|[ตอจ]\.)\S*(?:ไข่|ไก่|เป็ด)|^หมู(?!่)|น่อง|^ปีก|สะโพก|เครื่องใน|^คละ|^โครง(?!การ)|^ตับ|^กึ๋น|^บุบ"
    r"|เบอร์ ?\d\b|^(?:grade|size) ?(?:\d|[a-z]{1,3})\b|^(?:no\.? ?|#)\d$"
    r"|\b(?:eggs?|chickens?|ducks?|wings?|thighs?|drumsticks?|breasts?|pork)\b"
)
# A heading that says when a shop or a truck cannot be used.
BARRED_PATTERN = r"\b(?:closed?|off|no|not|banned|forbidden|curfew|except)\b|ห้าม|หยุด|ปิด(?<!เปิด)|งด|ไม่(?!เกิน)|เว้น"
COLD_PATTERN = r"reefer|refrigerat|chill|frozen|\bcold\b|ตู้เย็น|ห้องเย็น|แช่(?:เย็น|แข็ง)"
MONEY_PATTERN = r"cost|(?<!fuel )\brate|(?<!purchase )price|charge|\bfee|baht|thb|฿|^ค่า|ราคา|บาท|เหมา"
# Headings that are of no use to a plan: what the goods are sold for, and who in the office dealt with them.
SALES_PATTERN = (
    r"price|amount$|\bvat\b|\btax|discount|credit|balance|\bvalue\b|currency|payment|ราคา|จำนวนเงิน|มูลค่า|ภาษี|ส่วนลด"
    r"|เครดิต|วงเงิน|รวมเงิน|เป็นเงิน|ยอดเงิน|ชำระ"
)
STAFF_PATTERN = (
    r"sales ?(?:man|person|rep|name)|(?:creat|enter|updat|approv)ed by|e-?mail|พนักงานขาย|เซล|ผู้(?:บันทึก|ขาย|อนุมัติ)"
)
# The cells of a column that says which way the goods go.
DELIVER_PATTERN = r"deliver(?:y|ed)?|drop(?:[ -]?off)?|(?:จัด)?ส่ง(?:ของ|สินค้า)?"
COLLECT_PATTERN = r"collect(?:ion)?|pick[ -]?up|returns?|(?:รับ|เก็บ)(?:ของ|สินค้า)?(?:คืน|กลับ)?|คืน(?:ของ|สินค้า)?"
NOT_CARRIED_PATTERN = (
    r"(?:self|customer)[ -](?:collect\w*|pick[ -]?up)|will[ -]call|(?:ลูกค้า)?(?:มา)?รับ(?:เอง|หน้า\S+|ที่\S+)"
    r"|credit (?:note|memo)|quot(?:e|ation)|ใบลดหนี้|ใบเสนอราคา"
)
# A heading of a date or a time at which something other than the delivery happened.
PAPERWORK_PATTERN = (
    r"order|invoice|doc|creat|enter|post|print|bill|due|updat|expir|สั่ง|เอกสาร|บิล|ใบ|บันทึก|สร้าง|คีย์"
    r"|ชำระ|ครบกำหนด|หมดอายุ|ผลิต|พิมพ์|ประทับเวลา|timestamp|ออก$"
)
# A long heading, such as a form's question, that holds one of these may be for that field.
KEYWORD_PATTERNS = {
    "id": r"^เลขที่ใบ|order[ _]?(?:id|no|number|code)$",
    "customer": r"ชื่อ(?:ร้าน|ลูกค้า|ผู้รับ)|(?:customer|shop|store)(?:'s)? name|name of (?:your|the) (?:shop|store)",
    "phone": r"โทร(?!สาร)|phone",
    "address": r"ที่อยู่|(?<!mail )address",
    "date": r"วัน.*ส่ง|deliver.* date|date .*deliver",
    "window": r"ช่วงเวลา|เวลา.*(?:ส่ง|สะดวก)|time .*deliver",
}
NOT_THE_CUSTOMERS = r"driver|sales|bill|tax|pick|depot|origin|fax|actual|คนขับ|พนักงาน|เซล|ภาษี|บิล|คลัง|ต้นทาง|แฟกซ์|จริง"
