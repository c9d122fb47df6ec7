"""One sheet, written in each format of workbook."""

import zipfile
from dataclasses import dataclass

import xlsxwriter
import xlwt

STYLES = ("", "raised", "lowered", "struck")


@dataclass
class Cell:
    value: object
    """A number, a text, a formula without a result, or a list of texts with their styles."""
    style: str = ""
    code: str = "General"
    ods_format: str = ""
    rows: int = 1


def cells_of(rows):
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell is not None:
                yield row, column, cell if isinstance(cell, Cell) else Cell(cell)


def write_xlsx(path, rows, **options):
    fonts = dict(zip(STYLES, ({}, {"font_script": 1}, {"font_script": 2}, {"font_strikeout": True}), strict=True))
    with xlsxwriter.Workbook(path, options) as book:
        sheet = book.add_worksheet("S")
        for row, column, cell in cells_of(rows):
            look = book.add_format(fonts[cell.style] | {"num_format": cell.code})
            if isinstance(cell.value, list):
                parts = [part for text, style in cell.value for part in (book.add_format(fonts[style]), text)]
                sheet.write_rich_string(row, column, *parts, look)
            elif cell.rows > 1:
                sheet.merge_range(row, column, row + cell.rows - 1, column, cell.value, look)
            else:
                sheet.write(row, column, cell.value, look)


def write_inline_xlsx(path, rows):
    write_xlsx(path, rows, constant_memory=True)


def write_xls(path, rows):
    settings = ("bold off", "escapement superscript", "escapement subscript", "struck_out on")
    fonts, book = dict(zip(STYLES, settings, strict=True)), xlwt.Workbook()
    sheet = book.add_sheet("S")
    for row, column, cell in cells_of(rows):
        look = xlwt.easyxf(f"font: {fonts[cell.style]}", cell.code)
        if isinstance(cell.value, list):
            sheet.write_rich_text(
                row, column, [(text, xlwt.easyfont(fonts[style])) for text, style in cell.value], look
            )
        else:
            value = xlwt.Formula(cell.value[1:]) if str(cell.value).startswith("=") else cell.value
            sheet.write_merge(row, row + cell.rows - 1, column, column, value, look)
    book.save(path)


def write_ods(path, rows):
    settings = ('position="0% 100%"', 'position="super 58%"', 'position="-33% 58%"', 'line-through-type="single"')
    styles = [
        f'<style:style style:name="T{style}"><style:text-properties style:text-{setting}/></style:style>'
        for style, setting in zip(STYLES, settings, strict=True)
    ]
    written = [["<table:table-cell/>"] * len(cells) for cells in rows]
    for row, column, cell in cells_of(rows):
        name, value = f"{row}_{column}", cell.value
        styles.append(f'<number:number-style style:name="N{name}">{cell.ods_format}</number:number-style>')
        styles.append(
            f'<style:style style:name="C{name}" style:parent-style-name="T{cell.style}" style:data-style-name="N{name}"/>'
        )
        if isinstance(value, list):
            value = "".join(f'<text:span text:style-name="T{style}">{text}</text:span>' for text, style in value)
        kind = (
            'office:value-type="string"'
            if isinstance(value, str)
            else f'office:value-type="float" office:value="{value}"'
        )
        content = f'table:formula="of:{value}">' if str(value).startswith("=") else f"{kind}><text:p>{value}</text:p>"
        written[row][column] = (
            f'<table:table-cell table:style-name="C{name}" table:number-rows-spanned="{cell.rows}" '
            f"{content}</table:table-cell>"
        )
    table = "".join(f"<table:table-row>{''.join(cells)}</table:table-row>" for cells in written)
    pack_ods(path, table, "".join(styles))


def pack_ods(path, table, styles=""):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest></manifest:manifest>")
        archive.writestr(
            "content.xml",
            f"<office:document-content><office:automatic-styles>{styles}</office:automatic-styles><office:body>"
            f'<office:spreadsheet><table:table table:name="S">{table}</table:table></office:spreadsheet>'
            "</office:body></office:document-content>",
        )


WRITERS = {"b.xlsx": write_xlsx, "inline.xlsx": write_inline_xlsx, "b.xls": write_xls, "b.ods": write_ods}
