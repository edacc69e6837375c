// The page, which embed_page.py makes of the folder `page`. The frame's JSON goes between its two parts.
#pragma once

namespace pinhole::inspect {

extern const char* const kPageBeforeFrame;
extern const char* const kPageAfterFrame;

}  // namespace pinhole::inspect
