"""Set a document's HTML on pages, with WeasyPrint."""

from ..extras import from_extra


def pdf_of(html: str) -> bytes:
    try:
        weasyprint = from_extra("weasyprint", "pdf")
    except OSError as error:
        raise ImportError(
            "WeasyPrint, which writes the PDF, needs the system's library Pango; see the first "
            "steps of its manual. Or save the document as '.html', and print that from a browser",
            name="weasyprint",
        ) from error
    # A user's SVG file may point to others. The document is to hold only what was put into it.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf()
    return pdf
