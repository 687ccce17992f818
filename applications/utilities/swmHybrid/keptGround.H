// SPDX-License-Identifier: GPL-3.0-or-later
//
// The ground that VOF keeps: boxes about the zones, which have grown until each
// side lies in flow that is shallow again, or has passed the end of the mesh.

#ifndef swm_keptGround_H
#define swm_keptGround_H

#include "vof/preview/preview.H"

namespace Foam
{

class keptGround
{
public:
    //- A side of a box that lies in the mesh
    struct cutLine
    {
        std::size_t box;

        //- 0 for the first axis of the plan, 1 for the second
        int axis;

        bool isUpper;

        //- Of its patch
        word name;
    };

    //- The cells are the plans of the VOF mesh's
    keptGround(
        preview& twin,
        const std::vector<swm::zone>& zones,
        const std::vector<swm::box>& cells);

    //- They lie apart. A side that is no cut is infinitely far.
    const std::vector<swm::box>& boxes() const { return boxes_; }

    const std::vector<cutLine>& cuts() const { return cuts_; }

    bool holds(const swm::vec2& place) const;

    //- Along its axis
    double placeOf(const cutLine& cut) const;

    //- As a box of no thickness
    swm::box planOf(const cutLine& cut) const;

    //- The index of the one nearest to a place
    int cutAt(const swm::vec2& place) const;

private:
    //- The sides and the sources of the twin that share out a given whole
    void findIndivisibles();

    //- Under waves, a zone on a shore has to get the margin of the sea
    swm::box withMargin(const swm::zone& z, scalar seaDepth) const;

    //- Returns whether it has moved
    bool moveToShallowFlow(swm::box& b, int axis, bool isUpper) const;

    //- Moves a cut out to where it passes through the fewest cells
    void alignWith(const std::vector<swm::box>& cells, const cutLine& cut);

    preview& twin_;
    std::vector<swm::box> indivisibles_;
    std::vector<swm::box> boxes_;
    std::vector<cutLine> cuts_;
};


//- A vector's part along an axis of the plan
template<class Vector>
auto& along(Vector& v, const int axis)
{
    return axis == 0 ? v.x : v.y;
}

} // namespace Foam

#endif
