// SPDX-License-Identifier: GPL-3.0-or-later
//
// Two horizontal axes and the vertical, in the coordinates of a case.

#ifndef swm_planeFrame_H
#define swm_planeFrame_H

#include "compat/patches.H"
#include "core/lanes/real.H"

namespace Foam
{

//- The value in constant/g
vector readGravity(const Time& runTime);


class planeFrame
{
public:
    //- Of an area mesh: up is its empty direction nearest to -g
    static planeFrame ofAreaMesh(const polyMesh& mesh, const vector& g);

    //- Of a VOF mesh: up is -g, or the axis nearest to it if more faces stand
    //  upright along that, as in a channel that is tilted through g
    static planeFrame ofVolumeMesh(const polyMesh& mesh, const vector& g);

    const vector& up() const { return up_; }

    int nDimensions() const { return nDimensions_; }

    //- Whether the empty directions are coordinate axes
    bool isAligned() const;

    swm::vec2 position(const point& p) const
    {
        return {p & first_, p & second_};
    }

    //- The part of a vector along which water can move
    swm::vec2 toPlane(const vector& v) const
    {
        return {v & first_, nDimensions_ == 2 ? v & second_ : 0};
    }

    vector toSpace(const swm::vec2& v) const
    {
        return v.x * first_ + v.y * second_;
    }

private:
    //- A horizontal empty direction leaves the frame its first axis alone
    planeFrame(const polyMesh& mesh, const vector& up);

    vector up_;
    vector first_;
    vector second_;
    int nDimensions_ = 2;
};


//- A unit vector; exactly an axis if it is one but for the rounding of points
vector cleanDirection(const vector& v);

//- The area vector of a face
vector areaVector(const polyMesh& mesh, label facei);

} // namespace Foam

#endif
