"""The reader of tables made by hand, in text files and workbooks, which works out their layout."""
