package org.sirsim.network.internal.contacts;

/** How much a table looks like something other than a plain edge list. */
enum Resemblance {
    NONE,
    /** It has both readings, and only the user can tell. */
    POSSIBLE,
    CLEAR
}
