/* libxml2, set up safely, for the project file and for JFLAP. */
#pragma once

#include "grammar/error.h"

#include <libxml/tree.h>
#include <libxml/xmlwriter.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* Parses decoded @text. Reads no other file, and refuses a DOCTYPE. The caller owns the result. */
xmlDoc *nf_xml_parse (const char *text, GError **error);

NfPlace nf_xml_place (const xmlNode *node);
gboolean nf_xml_is (const xmlNode *node, const char *name);

/* The first child element, and the next sibling element; NULL if there is none, or @node is NULL.
 */
const xmlNode *nf_xml_first (const xmlNode *node);
const xmlNode *nf_xml_next (const xmlNode *node);
const xmlNode *nf_xml_child (const xmlNode *node, const char *name);

/* The caller frees both. The text of NULL is empty; a missing attribute is NULL. */
char *nf_xml_text (const xmlNode *node);
char *nf_xml_attribute (const xmlNode *node, const char *name);

/* Writes one element to a line, but for those inside a one-line element. */
typedef struct
{
  xmlBuffer *buffer;
  xmlTextWriter *writer;
  guint depth;
  guint line_depth; /* of the one-line element that is open, or 0 */
} NfXmlWriter;

typedef enum
{
  NF_XML_BLOCK,
  NF_XML_LINE
} NfXmlLayout;

NfXmlWriter nf_xml_writer_begin (void);
void nf_xml_open (NfXmlWriter *self, const char *name, NfXmlLayout layout);
void nf_xml_set (const NfXmlWriter *self, const char *attribute, const char *value);
void nf_xml_close (NfXmlWriter *self);

/* An element with only @text in it. */
void nf_xml_leaf (NfXmlWriter *self, const char *name, const char *text);

/* Frees the writer's parts. The caller frees the document. */
char *nf_xml_writer_end (NfXmlWriter *self);
