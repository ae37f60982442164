appId: org.leeway.app
productName: Leeway
directories:
  output: release
  buildResources: assets
files:
  - out/main/**
  - out/renderer/**
  - out/THIRD-PARTY-NOTICES.txt
  - LICENSE
asar: true
npmRebuild: false
fileAssociations:
  - ext: leeway
    name: Leeway workbook
    mimeType: application/x-leeway
    role: Editor
electronFuses:
  runAsNode: false
  # Leeway has no cookies, and on macOS their key needs an app with a real signature.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks Electron's signature, and Apple Silicon runs nothing without one.
  resetAdHocDarwinSignature: true
win:
  target: nsis
nsis:
  # A file association needs an installation for the whole machine.
  perMachine: true
  oneClick: false
mac:
  target: dmg
  category: public.app-category.productivity
  # Under "Open with", and never in Excel's place. For Windows, see assets/installer.nsh.
  fileAssociations:
    - ext: [xlsx, xlsm, xls, ods]
      name: Workbook to import
      role: Viewer
      rank: Alternate
  # An ad hoc signature for the whole bundle. The hardened runtime would refuse its libraries.
  identity: '-'
  hardenedRuntime: false
linux:
  target: AppImage
  category: Science;Engineering
  mimeTypes:
    - application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
    - application/vnd.ms-excel.sheet.macroEnabled.12
    - application/vnd.ms-excel
    - application/vnd.oasis.opendocument.spreadsheet
