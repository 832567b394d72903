package org.sirsim.series;

import java.util.List;
import java.util.Map;

/** Which part of a case file is wanted. An empty text is a choice that was not made. */
record Selection(
        List<Map.Entry<String, String>> filters, String start, String end, String dateFormat, String timeColumn) {}
