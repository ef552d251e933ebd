"""The sheets of the site's loads that a job has."""

from beambook.book.book import Book
from beambook.document.blocks import Document
from beambook.site_loads.pages.summary import SEISMIC, SNOW, WIND


def site_documents(book: Book) -> dict[str, Document]:
    """Gives each by the name of its part. A job with no site never loads their code."""
    if (job := book.job.site) is None:
        return {}
    from beambook.site_loads.pages.seismic import seismic_document
    from beambook.site_loads.pages.snow import snow_document
    from beambook.site_loads.pages.wind import wind_document

    found = {SNOW: snow_document(job, book.job.loads or ())} if job.site.snow else {}
    found |= {WIND: wind_document(job.wind)} if job.wind else {}
    return found | ({SEISMIC: seismic_document(job.earthquake, job.seismic)} if job.earthquake else {})
