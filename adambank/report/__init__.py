"""The static HTML report: one page, whose data are script files and whose charts the browser draws."""
