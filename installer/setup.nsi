; The setup program. build.py defines the names in capitals that are not defined here.
; Paths are written with backslashes: makensis on Windows splits them at no other mark, and elsewhere takes both.
Target ${TARGET}
SetCompressor ${COMPRESSOR}
ManifestDPIAware true
RequestExecutionLevel user
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include TextFunc.nsh
!include WinVer.nsh
!include x64.nsh
!include Win\COM.nsh
!include Win\Propkey.nsh

!define APPS_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\RideDesk"
!define TYPE "RideDesk.Project"
!define TYPE_KEY "Software\Classes\${TYPE}"
!define SUFFIX_KEY "Software\Classes\.ridedesk"
!define SHORTCUT "$SMPROGRAMS\RideDesk.lnk"
!define SETTINGS "$APPDATA\RideDesk\RideDesk.ini"
!define TASKBAR_ID "RideDesk.Planner"
!define PYTHONW "$INSTDIR\Python\pythonw.exe"
!define LAUNCH "-m ridedesk_launcher"
!define ICON "$INSTDIR\RideDesk.ico"
!define WINDOWS_10_1809 17763 ; The oldest that Qt runs on.
!define EXIT_IN_USE 3
!define EXIT_BAD_FOLDER 4
!define EXIT_OLD_WINDOWS 5

Name "RideDesk"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\RideDesk"
InstallDirRegKey HKCU "${APPS_KEY}" "InstallLocation"
BrandingText "RideDesk ${VERSION}"
VIProductVersion "${VERSION_NUMBERS}"
VIAddVersionKey /LANG=0 "ProductName" "RideDesk"
VIAddVersionKey /LANG=0 "ProductVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "FileDescription" "RideDesk setup"
VIAddVersionKey /LANG=0 "LegalCopyright" "The RideDesk authors"

Var Earlier ; The folder of the version that is already installed, if any.

!define MUI_ICON "${PAYLOAD}\RideDesk.ico"
!define MUI_UNICON "${PAYLOAD}\RideDesk.ico"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${PANEL}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_ALWAYSSHOW
!define MUI_LANGDLL_WINDOWTITLE "RideDesk"
!define MUI_LANGDLL_INFO "Language / ภาษา"
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${APPS_KEY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME "SetupLanguage"

!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!insertmacro MUI_PAGE_WELCOME
!define MUI_PAGE_CUSTOMFUNCTION_PRE SkipWhenUpgrading
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE CheckFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TEXT "$(Finished)"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_TEXT "$(OpenNow)"
!define MUI_FINISHPAGE_RUN_FUNCTION OpenRideDesk
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(ProjectsStay)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "Thai"
!insertmacro MUI_RESERVEFILE_LANGDLL
ReserveFile /plugin System.dll
!include texts.nsh

!macro Say text
  SetDetailsPrint both
  DetailPrint "${text}"
  SetDetailsPrint listonly
!macroend

!macro Refuse text code
  MessageBox MB_OK|MB_ICONEXCLAMATION "${text}" /SD IDOK
  ${If} ${Silent}
    SetErrorLevel ${code}
  ${EndIf}
  Abort
!macroend

; Leaves the exit code in $0. The time limit is in milliseconds.
!macro RunStep folder step
  nsExec::ExecToLog /TIMEOUT=900000 '"${folder}\Python\python.exe" -m ridedesk_setup ${step}'
  Pop $0
!macroend

!macro TryToWrite file
  ${If} ${FileExists} "${file}"
    FileOpen $0 "${file}" a
    FileClose $0
  ${EndIf}
!macroend

; Windows lets nobody write to a program that is running.
!macro WaitUntilClosed folder
  ${Do}
    ClearErrors
    !insertmacro TryToWrite "${folder}\Python\python.exe"
    !insertmacro TryToWrite "${folder}\Python\pythonw.exe"
    ${IfNot} ${Errors}
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${EXIT_IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

; Deletes only what the installed version lists as its own, and folders only once they are empty.
!macro RemoveFiles folder
  SetDetailsPrint none
  ClearErrors
  FileOpen $0 "${folder}\${MANIFEST}" r
  ${DoUntil} ${Errors}
    FileRead $0 $1
    ${IfThen} ${Errors} ${|} ${Break} ${|}
    ${TrimNewLines} $1 $1
    StrCpy $2 $1 "" -1
    ${If} $2 == "\"
      Delete "${folder}\$1__pycache__\*.pyc"
      Delete "${folder}\$1__pycache__\*.nb?" ; numba's, where it could not write to the cache folder.
      RMDir "${folder}\$1__pycache__"
      RMDir "${folder}\$1"
    ${ElseIf} $1 != ""
      Delete "${folder}\$1"
    ${EndIf}
    ClearErrors
  ${Loop}
  FileClose $0
  Delete "${folder}\${MANIFEST}"
  Delete "${folder}\Uninstall.exe"
  RMDir "${folder}"
  SetDetailsPrint listonly
!macroend

!macro TellWindows
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

Function .onInit
  ${IfNot} ${RunningX64}
  ${OrIfNot} ${AtLeastBuild} ${WINDOWS_10_1809}
    !insertmacro Refuse "${OLD_WINDOWS}" ${EXIT_OLD_WINDOWS}
  ${EndIf}
  ReadRegStr $Earlier HKCU "${APPS_KEY}" "InstallLocation"
  ${IfNot} ${FileExists} "$Earlier\${MANIFEST}"
    StrCpy $Earlier ""
  ${EndIf}
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function SkipWhenUpgrading
  ${If} $Earlier == $INSTDIR
    Abort
  ${EndIf}
FunctionEnd

Function CheckFolder
  StrLen $0 $INSTDIR
  ${If} $0 > ${LONGEST_FOLDER}
    !insertmacro Refuse "$(LongFolder)" ${EXIT_BAD_FOLDER}
  ${EndIf}
  ${If} ${FileExists} "$INSTDIR\Python\python.exe"
  ${AndIfNot} ${FileExists} "$INSTDIR\${MANIFEST}"
    !insertmacro Refuse "$(TakenFolder)" ${EXIT_BAD_FOLDER}
  ${EndIf}
  CreateDirectory $INSTDIR
  ClearErrors
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    !insertmacro Refuse "$(LockedFolder)" ${EXIT_BAD_FOLDER}
  ${EndIf}
  Delete $0
FunctionEnd

Function AddShortcut
  SetOutPath $PROFILE ; Where the shortcut starts.
  CreateShortcut "${SHORTCUT}" "${PYTHONW}" "${LAUNCH}" "${ICON}" 0 SW_SHOWNORMAL "" "$(Purpose)"
  ; With the window's own taskbar id, the shortcut is what "Pin to taskbar" pins. 2 is GPS_READWRITE.
  StrCpy $0 "${SHORTCUT}"
  System::Call 'shell32::SHGetPropertyStoreFromParsingName(w r0, p 0, i 2, g "${IID_IPropertyStore}", *p 0 r1) i .r0'
  ${If} $0 == 0
    System::Call '*${SYSSTRUCT_PROPERTYKEY}(${PKEY_AppUserModel_ID}) p .r2'
    System::Call '*(&w64 "${TASKBAR_ID}") p .r3'
    System::Call '*(&i2 ${VT_LPWSTR}, &i2 0, &i4 0, p r3, p 0) p .r4' ; A PROPVARIANT.
    ${IPropertyStore::SetValue} $1 '($2, $4)'
    ${IPropertyStore::Commit} $1 ""
    ${IUnknown::Release} $1 ""
    System::Free $2
    System::Free $3
    System::Free $4
  ${EndIf}
FunctionEnd

Function AddFileType
  WriteRegStr HKCU "${SUFFIX_KEY}" "" "${TYPE}"
  WriteRegStr HKCU "${TYPE_KEY}" "" "$(ProjectType)"
  WriteRegStr HKCU "${TYPE_KEY}" "AppUserModelID" "${TASKBAR_ID}"
  WriteRegStr HKCU "${TYPE_KEY}\DefaultIcon" "" "${ICON}"
  WriteRegStr HKCU "${TYPE_KEY}\Application" "ApplicationName" "RideDesk"
  WriteRegStr HKCU "${TYPE_KEY}\Application" "ApplicationIcon" "${ICON}"
  WriteRegStr HKCU "${TYPE_KEY}\shell\open\command" "" '"${PYTHONW}" ${LAUNCH} "%1"'
FunctionEnd

Function AddToApps
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  WriteRegStr HKCU "${APPS_KEY}" "DisplayName" "RideDesk"
  WriteRegStr HKCU "${APPS_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${APPS_KEY}" "DisplayIcon" "${ICON}"
  WriteRegStr HKCU "${APPS_KEY}" "Publisher" "The RideDesk authors"
  WriteRegStr HKCU "${APPS_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${APPS_KEY}" "UninstallString" '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${APPS_KEY}" "QuietUninstallString" '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${APPS_KEY}" "NoModify" 1
  WriteRegDWORD HKCU "${APPS_KEY}" "NoRepair" 1
  SectionGetSize 0 $0
  WriteRegDWORD HKCU "${APPS_KEY}" "EstimatedSize" $0
FunctionEnd

Function OpenRideDesk
  Exec '"${PYTHONW}" ${LAUNCH}'
FunctionEnd

; Many Thai users have an English Windows, whose language RideDesk would otherwise start in.
Function PassOnLanguage
  ReadINIStr $0 "${SETTINGS}" "General" "language"
  ${If} $0 == ""
  ${AndIf} $LANGUAGE == ${LANG_THAI}
    CreateDirectory "$APPDATA\RideDesk"
    WriteINIStr "${SETTINGS}" "General" "language" "th"
  ${EndIf}
FunctionEnd

Section
  SetDetailsPrint none
  Call CheckFolder
  ${If} ${FileExists} "$INSTDIR\${MANIFEST}"
  ${AndIf} $Earlier == "" ; The registry has forgotten it.
    StrCpy $Earlier $INSTDIR
  ${EndIf}
  !insertmacro WaitUntilClosed $INSTDIR
  ${If} $Earlier != ""
    !insertmacro WaitUntilClosed $Earlier
    !insertmacro Say "$(Removing)"
    !insertmacro RunStep $Earlier remove-command
    !insertmacro RemoveFiles $Earlier
  ${EndIf}

  !insertmacro Say "$(Copying)"
  SetOutPath $INSTDIR
  ; These come first, so that a copy which is cut short can be uninstalled or installed over.
  File "${PAYLOAD}\${MANIFEST}"
  Call AddToApps
  File /r "${PAYLOAD}\*"

  Call AddShortcut
  Call AddFileType
  Call PassOnLanguage
  !insertmacro RunStep $INSTDIR add-command
  !insertmacro TellWindows

  !insertmacro Say "$(Compiling)"
  !insertmacro RunStep $INSTDIR warm-up
  ${If} $0 != 0
    DetailPrint "$(NotCompiled)"
  ${EndIf}
  SetDetailsPrint both
SectionEnd

Function un.onInit
  !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section Uninstall
  !insertmacro WaitUntilClosed $INSTDIR
  !insertmacro Say "$(Removing)"
  !insertmacro RunStep $INSTDIR remove-command
  !insertmacro RunStep $INSTDIR clear-caches
  !insertmacro RemoveFiles $INSTDIR
  Delete "${SHORTCUT}"
  ReadRegStr $0 HKCU "${SUFFIX_KEY}" ""
  ${If} $0 == "${TYPE}"
    DeleteRegKey HKCU "${SUFFIX_KEY}"
  ${EndIf}
  DeleteRegKey HKCU "${TYPE_KEY}"
  !insertmacro TellWindows
  DeleteRegKey HKCU "${APPS_KEY}"
  SetDetailsPrint both
SectionEnd
