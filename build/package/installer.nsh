; Windows keeps this folder on the user's PATH, so the PATH itself is left alone.
!define BLITSNIP_COMMAND "$LOCALAPPDATA\Microsoft\WindowsApps\blitsnip.cmd"
; Spelt with a variable, since a batch file cannot hold every user's name.
!define BLITSNIP_FOLDER "%LOCALAPPDATA%\Programs\${APP_FILENAME}"

; A batch file waits for a windowed program, and passes on its streams and exit code.
!macro customInstall
  FileOpen $0 "${BLITSNIP_COMMAND}" w
  FileWrite $0 '@echo off$\r$\nsetlocal$\r$\nset ELECTRON_RUN_AS_NODE=1$\r$\n'
  FileWrite $0 '"${BLITSNIP_FOLDER}\${APP_EXECUTABLE_FILENAME}" "${BLITSNIP_FOLDER}\resources\app.asar\dist\cli.cjs" %*$\r$\n'
  FileClose $0
!macroend

!macro customUnInstall
  Delete "${BLITSNIP_COMMAND}"
!macroend
