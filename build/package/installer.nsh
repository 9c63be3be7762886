; Windows keeps this folder on the user's PATH, so the PATH itself is left alone.
!define BLITSNIP_COMMAND "$LOCALAPPDATA\Microsoft\WindowsApps\blitsnip.cmd"
; Spelt with a variable, since a batch file cannot hold every user's name.
!define BLITSNIP_FOLDER "%LOCALAPPDATA%\Programs\${APP_FILENAME}"

; These types list Blitsnip under "Open with", and keep the program and the icon that they have.
!define BLITSNIP_PICTURE "Blitsnip.Picture"
!macro eachPictureType ACTION
  !insertmacro ${ACTION} png
  !insertmacro ${ACTION} jpg
  !insertmacro ${ACTION} jpeg
  !insertmacro ${ACTION} webp
  !insertmacro ${ACTION} gif
  !insertmacro ${ACTION} tif
  !insertmacro ${ACTION} tiff
  !insertmacro ${ACTION} ico
  !insertmacro ${ACTION} avif
!macroend

!macro offerToOpen EXTENSION
  WriteRegStr SHCTX "Software\Classes\.${EXTENSION}\OpenWithProgids" "${BLITSNIP_PICTURE}" ""
!macroend

!macro stopOffering EXTENSION
  DeleteRegValue SHCTX "Software\Classes\.${EXTENSION}\OpenWithProgids" "${BLITSNIP_PICTURE}"
!macroend

; A batch file waits for a windowed program, and passes on its streams and exit code.
!macro customInstall
  FileOpen $0 "${BLITSNIP_COMMAND}" w
  FileWrite $0 '@echo off$\r$\nsetlocal$\r$\nset ELECTRON_RUN_AS_NODE=1$\r$\n'
  FileWrite $0 '"${BLITSNIP_FOLDER}\${APP_EXECUTABLE_FILENAME}" "${BLITSNIP_FOLDER}\resources\app.asar\dist\cli.cjs" %*$\r$\n'
  FileClose $0
  WriteRegStr SHCTX "Software\Classes\${BLITSNIP_PICTURE}" "" "Picture"
  WriteRegStr SHCTX "Software\Classes\${BLITSNIP_PICTURE}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  !insertmacro eachPictureType offerToOpen
!macroend

!macro customUnInstall
  Delete "${BLITSNIP_COMMAND}"
  !insertmacro eachPictureType stopOffering
  DeleteRegKey SHCTX "Software\Classes\${BLITSNIP_PICTURE}"
!macroend
