; Puts Leeway under "Open with" for other programs' workbooks. An association would take them from Excel.
!macro customInstall
  WriteRegStr SHCTX "Software\Classes\.xlsx\OpenWithProgids" "Leeway workbook" ""
  WriteRegStr SHCTX "Software\Classes\.xlsm\OpenWithProgids" "Leeway workbook" ""
  WriteRegStr SHCTX "Software\Classes\.xls\OpenWithProgids" "Leeway workbook" ""
  WriteRegStr SHCTX "Software\Classes\.ods\OpenWithProgids" "Leeway workbook" ""
!macroend

!macro customUnInstall
  DeleteRegValue SHCTX "Software\Classes\.xlsx\OpenWithProgids" "Leeway workbook"
  DeleteRegValue SHCTX "Software\Classes\.xlsm\OpenWithProgids" "Leeway workbook"
  DeleteRegValue SHCTX "Software\Classes\.xls\OpenWithProgids" "Leeway workbook"
  DeleteRegValue SHCTX "Software\Classes\.ods\OpenWithProgids" "Leeway workbook"
!macroend
