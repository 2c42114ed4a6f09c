"""Small items in each program's way of writing QTI."""

import html
import io
import zipfile


def material(text):
    return f'<material><mattext texttype="text/html">{html.escape(text)}</mattext></material>'


def options(*texts, ident="r", more="", label="", prefix=""):
    """A field whose options are named by `prefix` and their place, from 1."""
    labels = "".join(
        f'<response_label ident="{prefix}{place}">{material(text) if text else ""}</response_label>'
        for place, text in enumerate(texts, 1)
    )
    lead = material(label) if label else ""
    return f'<response_lid ident="{ident}" {more}>{lead}<render_choice>{labels}</render_choice></response_lid>'


def box(ident="r", kind="String"):
    inside = f'<render_fib fibtype="{kind}"><response_label ident="{ident}_ANS"/></render_fib>'
    return f'<response_str ident="{ident}">{inside}</response_str>'


def equal(value, ident="r", test="varequal"):
    return f'<{test} respident="{ident}">{value}</{test}>'


def rule(test, points=None, action="Set", name="SCORE", show="", more=""):
    change = "" if points is None else f'<setvar action="{action}" varname="{name}">{points}</setvar>'
    shown = f'<displayfeedback linkrefid="{show}"/>' if show else ""
    return f"<respcondition {more}><conditionvar>{test}</conditionvar>{change}{shown}</respcondition>"


def feedback(ident, text):
    return f'<itemfeedback ident="{ident}"><flow_mat>{material(text)}</flow_mat></itemfeedback>'


def item(text, fields, *rules, after="", ident="i", **about):
    entries = "".join(
        f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{value}</fieldentry></qtimetadatafield>"
        for label, value in about.items()
    )
    return (
        f'<item ident="{ident}" title="Question"><itemmetadata><qtimetadata>{entries}</qtimetadata></itemmetadata>'
        f"<presentation>{material(text)}{fields}</presentation><resprocessing>{''.join(rules)}</resprocessing>"
        f"{after}</item>"
    )


def assessment(*items, title="Quiz 1"):
    inside = f'<assessment ident="a" title="{title}"><section ident="root">{"".join(items)}</section></assessment>'
    return f'<?xml version="1.0"?>\n<questestinterop>{inside}</questestinterop>'


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def declared(*right, name="RESPONSE", cardinality="single", type="identifier", mapping=None):
    values = "".join(f"<value>{value}</value>" for value in right)
    entries = "".join(f'<mapEntry mapKey="{key}" mappedValue="{points}"/>' for key, points in (mapping or {}).items())
    inside = f"<correctResponse>{values}</correctResponse>" + (f"<mapping>{entries}</mapping>" if mapping else "")
    about = f'identifier="{name}" cardinality="{cardinality}" baseType="{type}"'
    return f"<responseDeclaration {about}>{inside}</responseDeclaration>"


def listed(tag, *texts):
    return "".join(f'<{tag} identifier="{text}">{text}</{tag}>' for text in texts)


def interaction(kind, inside="", name="RESPONSE"):
    return f'<{kind}Interaction responseIdentifier="{name}" shuffle="true">{inside}</{kind}Interaction>'


def new_item(declarations, body, scoring="", after=""):
    """An item of QTI 2.1, which earns 2 if `scoring` holds."""
    earn = '<setOutcomeValue identifier="SCORE"><baseValue baseType="float">2</baseValue></setOutcomeValue>'
    rules = f"<responseCondition><responseIf>{scoring}{earn}</responseIf></responseCondition>" if scoring else ""
    return (
        '<assessmentItem xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1" identifier="i" title="Item">'
        f'{declarations}<outcomeDeclaration identifier="SCORE" baseType="float"/><itemBody>{body}</itemBody>'
        f"<responseProcessing>{rules}</responseProcessing>{after}</assessmentItem>"
    )
