// SPDX-License-Identifier: GPL-3.0-or-later
//
// The plots of a comparison, each as the bytes of a PNG file from gnuplot.

#ifndef swm_plots_H
#define swm_plots_H

#include "results.H"

namespace swm
{

//- The colour of a case's curves
std::string colourOf(std::size_t caseIndex);

//- Along the line, a panel for each drawn time. Over an uneven bed, the first
//  shows the surface.
std::string plotDepths(const results& found);
std::string plotVelocities(const results& found);

std::string plotProfiles(const results& found, std::size_t point);

std::string plotFronts(const results& found);

std::string plotErrors(const results& found);

std::string plotMaps(const results& found);

} // namespace swm

#endif
