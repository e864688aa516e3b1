"""Reads a result table of a betabook workbook, for the peers to compare with."""
import openpyxl


def table(path, sheet):
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    rows = list(book[sheet].iter_rows(min_row=4, values_only=True))
    return [dict(zip(rows[0], row)) for row in rows[1:]]
