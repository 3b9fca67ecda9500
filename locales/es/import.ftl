## Import
