// SPDX-License-Identifier: GPL-3.0-or-later
//
// The exact solution of the shallow-water equations between two uniform states,
// at the place where they meet (Toro 2001, chapters 5 and 6).

#ifndef swm_riemannState_H
#define swm_riemannState_H

namespace swm
{

struct waveSide
{
    double depth;

    //- From left to right
    double speed;
};

//- Either side may be dry
waveSide riemannState(const waveSide& left, const waveSide& right, double g);

//- The same, with a VOF column on the right. Its water cannot be compressed, so
//  its speed is just what it was last given. In subcritical flow its depth
//  alone counts.
waveSide stateAtSeam(const waveSide& left, const waveSide& column, double g);

//- The same, once the discharge across the seam is known. In subcritical flow
//  that alone counts.
waveSide stateAtSeam(
    const waveSide& left, const waveSide& vof, double discharge, double g);

} // namespace swm

#endif
