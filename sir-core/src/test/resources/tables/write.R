# Writes the r-* files, with every option at its default. See README.md.
cases <- data.frame(date = as.Date("2021-02-27") + 0:3, region = "North, upper", cases = c(4.5, NA, 100000, 24))
write.csv(cases, "r-write-csv.csv")
write.csv2(cases, "r-write-csv2.csv")
write.table(cases, "r-write-table.txt")
