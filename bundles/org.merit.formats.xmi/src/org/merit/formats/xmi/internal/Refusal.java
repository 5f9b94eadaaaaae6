package org.merit.formats.xmi.internal;

import org.xml.sax.SAXException;

/** Well-formed XML that is not a case. The message gives the cause and what to try. */
final class Refusal extends SAXException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
