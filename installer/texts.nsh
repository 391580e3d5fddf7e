; The setup program's own words. NSIS supplies the rest.

LangString Welcome ${LANG_ENGLISH} "This installs RideDesk ${VERSION} for you alone. It needs no internet and no administrator.$\r$\n$\r$\nAn earlier version is replaced. Your projects, backups and settings stay as they are.$\r$\n$\r$\n$_CLICK"
LangString Welcome ${LANG_THAI} "ติดตั้ง RideDesk ${VERSION} สำหรับบัญชีผู้ใช้ของคุณ ไม่ต้องใช้อินเทอร์เน็ตหรือสิทธิ์ผู้ดูแลระบบ$\r$\n$\r$\nหากมีรุ่นเดิมอยู่ รุ่นนี้จะติดตั้งแทนที่ โปรเจกต์ ข้อมูลสำรอง และการตั้งค่าของคุณยังอยู่ครบ$\r$\n$\r$\n$_CLICK"

LangString Finished ${LANG_ENGLISH} "RideDesk is in the Start menu. To see it at work, open it and try the sample."
LangString Finished ${LANG_THAI} "RideDesk อยู่ในเมนูเริ่ม (Start) แล้ว เปิดโปรแกรมแล้วลองใช้ข้อมูลตัวอย่างได้เลย"

LangString OpenNow ${LANG_ENGLISH} "Open RideDesk now"
LangString OpenNow ${LANG_THAI} "เปิด RideDesk ตอนนี้"

LangString ProjectsStay ${LANG_ENGLISH} "RideDesk will be removed from this PC. Your projects, backups and settings are kept."
LangString ProjectsStay ${LANG_THAI} "RideDesk จะถูกถอนออกจากเครื่องนี้ โปรเจกต์ ข้อมูลสำรอง และการตั้งค่าของคุณยังอยู่ครบ"

LangString Purpose ${LANG_ENGLISH} "Plan the day's deliveries"
LangString Purpose ${LANG_THAI} "จัดเส้นทางส่งสินค้าประจำวัน"

LangString ProjectType ${LANG_ENGLISH} "RideDesk project"
LangString ProjectType ${LANG_THAI} "โปรเจกต์ RideDesk"

LangString Removing ${LANG_ENGLISH} "Removing the installed version…"
LangString Removing ${LANG_THAI} "กำลังลบรุ่นที่ติดตั้งไว้…"

LangString Copying ${LANG_ENGLISH} "Copying the program…"
LangString Copying ${LANG_THAI} "กำลังคัดลอกโปรแกรม…"

LangString Compiling ${LANG_ENGLISH} "Compiling the engine for this PC. This can take a few minutes…"
LangString Compiling ${LANG_THAI} "กำลังเตรียมระบบจัดเส้นทางสำหรับเครื่องนี้ อาจใช้เวลาสองสามนาที…"

LangString NotCompiled ${LANG_ENGLISH} "The engine will be compiled at the first plan instead."
LangString NotCompiled ${LANG_THAI} "ระบบจัดเส้นทางจะถูกเตรียมเมื่อจัดแผนครั้งแรกแทน"

LangString InUse ${LANG_ENGLISH} "RideDesk is open. Close it, and then try again. Your work is already saved."
LangString InUse ${LANG_THAI} "RideDesk ยังเปิดอยู่ โปรดปิดโปรแกรมแล้วลองอีกครั้ง งานของคุณบันทึกไว้แล้ว"

LangString LongFolder ${LANG_ENGLISH} "That folder's path is too long. Choose a shorter one."
LangString LongFolder ${LANG_THAI} "ที่อยู่ของโฟลเดอร์นี้ยาวเกินไป โปรดเลือกโฟลเดอร์ที่มีที่อยู่สั้นกว่านี้"

LangString TakenFolder ${LANG_ENGLISH} "That folder holds another program. Choose a new folder."
LangString TakenFolder ${LANG_THAI} "โฟลเดอร์นี้มีโปรแกรมอื่นอยู่ โปรดเลือกโฟลเดอร์ใหม่"

LangString LockedFolder ${LANG_ENGLISH} "You may not write to that folder. Choose another."
LangString LockedFolder ${LANG_THAI} "คุณไม่มีสิทธิ์เขียนลงในโฟลเดอร์นี้ โปรดเลือกโฟลเดอร์อื่น"

; Said before a language has been chosen.
!define OLD_WINDOWS "RideDesk needs 64-bit Windows 10 (version 1809) or later.$\r$\n$\r$\nRideDesk ต้องใช้ Windows 10 (รุ่น 1809) ขึ้นไป แบบ 64 บิต"
