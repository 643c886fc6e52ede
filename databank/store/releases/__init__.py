"""Which vintage is current: the rules of release, the files of the log, and how a lost log is rebuilt."""
