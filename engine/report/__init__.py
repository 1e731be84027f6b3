"""Records to terminals, pages, PDFs and workbooks."""
