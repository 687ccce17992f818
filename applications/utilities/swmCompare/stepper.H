// SPDX-License-Identifier: GPL-3.0-or-later
//
// A drawing of the surface over the bed, with controls to step through the
// times.

#ifndef swm_stepper_H
#define swm_stepper_H

#include "results.H"

namespace swm
{

//- HTML with its own script. It holds numbers alone, and no name of a case.
std::string stepperHtml(const results& found);

} // namespace swm

#endif
