"""Writes the openpyxl*.xlsx files, and has LibreOffice save them as its own. See README.md."""

import datetime
import pathlib
import shutil
import subprocess
import tempfile

import openpyxl
from openpyxl.utils.datetime import CALENDAR_MAC_1904


def write(name, from_1904=False, iso_dates=False):
    book = openpyxl.Workbook(iso_dates=iso_dates)
    if from_1904:
        book.epoch = CALENDAR_MAC_1904
    book.active.title = "Empty"
    old = book.create_sheet("Old")
    old.sheet_state = "hidden"
    old.append(["date", "men"])
    old.append([datetime.date(2019, 5, 6), 99])
    sheet = book.create_sheet("Cases")
    sheet.append(["Made-up cases, by region"])
    sheet.merge_cells("A1:E1")
    sheet.append(["region", "date", "men", "women", "all"])
    for region, scale in ("Nörth", 1), ("South", 100):
        top = sheet.max_row + 1
        for day, (men, women) in enumerate([(3, 1.5), (8, 2), (20, 4)]):
            row = top + day
            date = datetime.date(2021, 2, 27) + datetime.timedelta(day)
            sheet.append([region, date, men * scale, women * scale, f"=C{row}+D{row}"])
            sheet.cell(row, 2).number_format = "dd/mm/yyyy"
        sheet.merge_cells(f"A{top}:A{top + 2}")
    book.save(name)


def convert(source, form, name):
    with tempfile.TemporaryDirectory() as folder:
        profile = f"-env:UserInstallation=file://{tempfile.gettempdir()}/sir-fixtures"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", form, "--outdir", folder, source], check=True)
        shutil.copy(next(pathlib.Path(folder).iterdir()), name)


write("openpyxl.xlsx")
write("openpyxl-1904.xlsx", from_1904=True)
write("openpyxl-iso.xlsx", iso_dates=True)
convert("openpyxl.xlsx", "xlsx", "libreoffice.xlsx")
convert("openpyxl-1904.xlsx", "xlsx", "libreoffice-1904.xlsx")
# Semicolons, quotes, Windows-1252, cells as they are shown, and the third sheet.
convert("openpyxl.xlsx", "csv:Text - txt - csv (StarCalc):59,34,1,1,,0,false,true,true,false,false,3", "libreoffice.csv")
