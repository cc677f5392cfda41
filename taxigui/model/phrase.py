"""Sentences for people, which the window can show in another language."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping


class Phrase(str):
    """English text that remembers the template and the values it was made from."""

    template: str
    values: Mapping[str, object]


def say(template: str, /, **values: object) -> Phrase:
    """Fill in a template. It must be a literal, so that the translators' tool can find it."""
    phrase = Phrase(template.format(**values))
    phrase.template, phrase.values = template, values
    return phrase


def joined(separator: str, parts: Iterable[str]) -> Phrase:
    """Like `str.join`, but each part can still be translated."""
    values = {f"part{i}": part for i, part in enumerate(parts)}
    return say(separator.join(f"{{{key}}}" for key in values), **values)


def reworded(text: str, translate: Callable[[str], str]) -> str:
    """The text with each of its templates translated. Users' own text is left alone."""
    if not isinstance(text, Phrase):
        return text
    values = {
        key: reworded(value, translate) if isinstance(value, Phrase) else value
        for key, value in text.values.items()
    }
    return translate(text.template).format(**values)
