"""Getting rows of text out of .xlsx, .xlsb, .xls and .ods files.

Calamine reads them. It sets memory aside for every cell up to a sheet's last row and column, and ends the process if
there is not enough. So `xlsx`, `xls` and `ods` first measure a file of their format against a `Budget`.
"""
