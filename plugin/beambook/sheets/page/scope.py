"""What a member is not checked for, and other notes that every kind of member shares."""

from beambook.document.blocks import Paragraph, Strong

SNOW_NOTE = "Snow is at strength level, as in ASCE 7-22, so 0.7S stands for S in allowable stress and in deflection."


def not_checked(*items: str) -> Paragraph:
    """The note that ends a page. An empty item is left out."""
    return Paragraph([Strong("Not checked: "), f"{'; '.join(filter(None, items))}."], small=True)
