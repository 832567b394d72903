package org.sirsim.network.internal.contacts;

/** How much a table looks like something other than a plain edge list. */
enum Likeness {
    NONE,
    /** It has both readings, and only the user can tell. */
    POSSIBLE,
    CLEAR
}
