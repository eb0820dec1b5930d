#pragma once

// Seconds from an arbitrary start; never goes back.
double timer_now(void);
