#include "formats/xml.h"

#include "formats/decode.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

typedef struct
{
  GError *error;
  guint depth;
} Watch;

#if LIBXML_VERSION >= 21200
typedef const xmlError *ParserError;
#else
typedef xmlError *ParserError;
#endif

static void
stop (xmlParserCtxt *parser, NfErrorCode code, const char *message)
{
  Watch *watch = parser->_private;

  if (watch->error == NULL)
    nf_fail (
        &watch->error, code,
        (NfPlace){ (guint) xmlSAX2GetLineNumber (parser), (guint) xmlSAX2GetColumnNumber (parser) },
        "%s", message);
  xmlStopParser (parser);
}

static void
on_error (void *parser, ParserError failure)
{
  Watch *watch = ((xmlParserCtxt *) parser)->_private;
  g_autofree char *cause =
      g_strchomp (g_utf8_make_valid (failure->message != NULL ? failure->message : "", -1));

  if (watch->error == NULL && failure->level != XML_ERR_WARNING)
    nf_fail (&watch->error, NF_ERROR_INVALID,
             (NfPlace){ (guint) failure->line, (guint) MAX (failure->int2, 1) },
             _ ("The XML is broken: %s"), g_strdelimit (cause, "\n", ' '));
}

/* Entities can read other files, or grow without bound. */
static void
on_doctype (void *parser, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  stop (parser, NF_ERROR_UNSUPPORTED,
        _ ("An XML file with a DOCTYPE is not read. Remove that declaration."));
}

static void
on_start (void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
          int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
          const xmlChar **attributes)
{
  Watch *watch = ((xmlParserCtxt *) parser)->_private;

  if (++watch->depth > NF_MAX_NESTING)
    stop (parser, NF_ERROR_LIMIT,
          _ ("The file is nested deeper than the limit, which is 256 levels. A grammar needs only "
             "a few."));
  else
    xmlSAX2StartElementNs (parser, name, prefix, uri, n_namespaces, namespaces, n_attributes,
                           n_defaulted, attributes);
}

static void
on_end (void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  ((Watch *) ((xmlParserCtxt *) parser)->_private)->depth--;
  xmlSAX2EndElementNs (parser, name, prefix, uri);
}

xmlDoc *
nf_xml_parse (const char *text, GError **error)
{
  xmlParserCtxt *parser = xmlNewParserCtxt ();
  Watch watch = { NULL, 0 };

  parser->_private = &watch;
  parser->sax->serror = on_error;
  parser->sax->internalSubset = on_doctype;
  parser->sax->startElementNs = on_start;
  parser->sax->endElementNs = on_end;
  text += strspn (text, " \t\n");

  g_autoptr (xmlDoc) document = xmlCtxtReadMemory (parser, text, (int) strlen (text), NULL, "UTF-8",
                                                   XML_PARSE_NONET | XML_PARSE_BIG_LINES
                                                       | XML_PARSE_IGNORE_ENC | XML_PARSE_COMPACT);
  xmlFreeParserCtxt (parser);
  if (watch.error == NULL && xmlDocGetRootElement (document) == NULL)
    nf_fail (&watch.error, NF_ERROR_INVALID, NF_NOWHERE, _ ("The file is empty."));
  if (watch.error == NULL)
    return g_steal_pointer (&document);
  g_propagate_error (error, watch.error);
  return NULL;
}

NfPlace
nf_xml_place (const xmlNode *node)
{
  return (NfPlace){ (guint) MAX (xmlGetLineNo (node), 1), 1 };
}

gboolean
nf_xml_is (const xmlNode *node, const char *name)
{
  return node != NULL && xmlStrEqual (node->name, BAD_CAST name);
}

static const xmlNode *
skip_to_element (const xmlNode *node)
{
  while (node != NULL && node->type != XML_ELEMENT_NODE)
    node = node->next;
  return node;
}

const xmlNode *
nf_xml_first (const xmlNode *node)
{
  return node != NULL ? skip_to_element (node->children) : NULL;
}

const xmlNode *
nf_xml_next (const xmlNode *node)
{
  return node != NULL ? skip_to_element (node->next) : NULL;
}

const xmlNode *
nf_xml_child (const xmlNode *node, const char *name)
{
  const xmlNode *child = nf_xml_first (node);

  while (child != NULL && !nf_xml_is (child, name))
    child = nf_xml_next (child);
  return child;
}

static char *
take (xmlChar *text)
{
  char *copy = g_strdup ((const char *) text);

  xmlFree (text);
  return copy;
}

char *
nf_xml_text (const xmlNode *node)
{
  return node != NULL ? take (xmlNodeGetContent (node)) : g_strdup ("");
}

char *
nf_xml_attribute (const xmlNode *node, const char *name)
{
  return take (xmlGetProp (node, BAD_CAST name));
}

NfXmlWriter
nf_xml_writer_begin (void)
{
  NfXmlWriter self = { .buffer = xmlBufferCreate () };

  xmlBufferSetAllocationScheme (self.buffer, XML_BUFFER_ALLOC_DOUBLEIT);
  self.writer = xmlNewTextWriterMemory (self.buffer, 0);
  xmlTextWriterStartDocument (self.writer, NULL, "UTF-8", NULL);
  return self;
}

static void
break_line (const NfXmlWriter *self)
{
  xmlTextWriterWriteFormatRaw (self->writer, "\n%*s", (int) self->depth * 2, "");
}

void
nf_xml_open (NfXmlWriter *self, const char *name, NfXmlLayout layout)
{
  if (self->line_depth == 0 && self->depth > 0)
    break_line (self);
  xmlTextWriterStartElement (self->writer, BAD_CAST name);
  self->depth++;
  if (self->line_depth == 0 && layout == NF_XML_LINE)
    self->line_depth = self->depth;
}

void
nf_xml_set (const NfXmlWriter *self, const char *attribute, const char *value)
{
  xmlTextWriterWriteAttribute (self->writer, BAD_CAST attribute, BAD_CAST value);
}

void
nf_xml_close (NfXmlWriter *self)
{
  self->depth--;
  if (self->line_depth == 0)
    break_line (self);
  if (self->line_depth > self->depth)
    self->line_depth = 0;
  xmlTextWriterEndElement (self->writer);
}

void
nf_xml_leaf (NfXmlWriter *self, const char *name, const char *text)
{
  nf_xml_open (self, name, NF_XML_LINE);
  if (*text != '\0')
    xmlTextWriterWriteString (self->writer, BAD_CAST text);
  nf_xml_close (self);
}

char *
nf_xml_writer_end (NfXmlWriter *self)
{
  xmlTextWriterEndDocument (self->writer);
  xmlFreeTextWriter (self->writer);

  char *document = g_strdup ((const char *) xmlBufferContent (self->buffer));
  xmlBufferFree (self->buffer);
  return document;
}
