# Used by `npm run package`, which first stages the app in release/stage.
appId: app.blitsnip
productName: Blitsnip
directories:
  app: release/stage/app
  output: release
  buildResources: build/icons
files: ['dist/**', '!**/node_modules/**']
fileAssociations:
  - { ext: bmp, name: Bitmap picture, mimeType: image/bmp, role: Editor, rank: Alternate }
  - ext: blitsnip
    name: Blitsnip.File
    description: Editable Blitsnip file
    mimeType: application/x-blitsnip
    role: Editor
    rank: Owner
npmRebuild: false
publish: null
# Outside the archive, where native code and other packages' workers load as plain files.
extraResources:
  - from: release/stage/modules
    to: node_modules
electronFuses:
  # Switched on for Windows alone, in build/package/index.ts.
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  # There are no cookies, and on macOS the key for them would prompt for the Keychain.
  enableCookieEncryption: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  resetAdHocDarwinSignature: true
win:
  target: [nsis, portable]
  icon: build/icons/icon.ico
nsis:
  include: build/package/installer.nsh
portable:
  # A folder for each start. With one for all, a second start deletes the files of the first.
  # electron-builder's documentation says `false` for this, but its code takes only `true` so.
  unpackDirName: true
mac:
  target: dmg
  icon: build/icons/icon-512.png
  category: public.app-category.graphics-design
  fileAssociations:
    - { ext: [png, jpg, jpeg, webp, gif, tif, tiff, ico, avif], name: Picture, role: Editor, rank: Alternate }
  extendInfo: { LSUIElement: true }
linux:
  target: AppImage
  executableName: blitsnip-app
  icon: build/icons/icon-512.png
  category: Graphics
  mimeTypes: [image/png, image/jpeg, image/webp, image/gif, image/tiff, image/vnd.microsoft.icon, image/avif]
  extraFiles:
    - from: build/package/blitsnip.sh
      to: blitsnip
