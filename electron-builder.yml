appId: app.tailmark.desktop
productName: Tailmark
artifactName: tailmark-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources
files:
  - dist/main
  - dist/renderer
  - '!node_modules/better-sqlite3/{deps,src}'
  - '!node_modules/node-addon-api'
asarUnpack:
  - '**/*.node'
extraResources:
  - from: dist/third-party-notices.txt
    to: third-party-notices.txt
# better-sqlite3 ships Node-API builds for every platform.
npmRebuild: false
# No updater, and nothing that describes one.
publish: null
electronLanguages: [en-GB, en-US, en, en_GB]
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: tailmark
    name: Tailmark workspace
    description: Tailmark workspace
    mimeType: application/x-tailmark
    role: Editor

linux:
  target: [tar.gz]
  category: Office
  # Users start the script beside it, which picks the flags that must be set before Electron starts.
  executableName: tailmark-app
  extraFiles:
    - from: resources/linux/tailmark
      to: tailmark
    - from: resources/linux/add-to-desktop
      to: add-to-desktop
    - from: resources/icon.png
      to: tailmark.png

win:
  target: [nsis]
  extraFiles:
    - from: resources/windows/tailmark.cmd
      to: bin/tailmark.cmd
nsis:
  oneClick: true
  perMachine: false
  packElevateHelper: false
  deleteAppDataOnUninstall: false

mac:
  target: [dmg]
  category: public.app-category.finance
  hardenedRuntime: true
  # Electron's own limit, from version 44.
  minimumSystemVersion: '13.0'
