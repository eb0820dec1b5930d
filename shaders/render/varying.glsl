// Lets both stages of a draw share one list of what passes between them.
#ifdef MOTE_VERTEX
#define MOTE_VARYING out
#else
#define MOTE_VARYING in
#endif
