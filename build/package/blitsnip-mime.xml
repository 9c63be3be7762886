<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-blitsnip">
    <comment>Editable Blitsnip file</comment>
    <icon name="blitsnip"/>
    <glob pattern="*.blitsnip"/>
    <magic><match type="string" offset="0" value="\x89BLITSNIP\r\n\x1a"/></magic>
  </mime-type>
</mime-info>
