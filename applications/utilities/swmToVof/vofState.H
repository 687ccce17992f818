// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a shallow flow gives a cell or a face of a VOF mesh.

#ifndef swm_vofState_H
#define swm_vofState_H

#include "shallowSource.H"
#include "vof/columns/vofLiquid.H"

namespace Foam
{

struct vofState
{
    //- Whether the shallow mesh lies over it; if not, it has no values
    bool isCovered = false;

    scalar alpha = 0;
    vector U = Zero;
    scalar p_rgh = 0;
    scalar k = 0;
    scalar epsilon = 0;
    scalar omega = 0;
    scalar nut = 0;
};


//- A field of the VOF case, and where a state has its value
struct vofField
{
    word name;

    //- Null for the velocity
    scalar vofState::*member;

    bool isTurbulent = false;

    word className() const
    {
        return member ? "volScalarField" : "volVectorField";
    }

    //- As the value of an entry
    std::string textOf(const std::vector<vofState>& states) const;

    //- As a bare list
    std::string listOf(const std::vector<vofState>& states) const;
};


class vofSampler
{
public:
    vofSampler(const shallowSource& source, const storedCase& vof);

    //- Those that it has values for. A case need not have the turbulent ones.
    const std::vector<vofField>& fields() const { return fields_; }

    //- laminar, RAS or LES
    const word& turbulence() const { return turbulence_; }

    const shallowSource& source() const { return source_; }

    //- That of inCell alone; negative if the cell is not covered
    scalar alphaIn(const polyMesh& mesh, label celli) const;

    vofState inCell(const polyMesh& mesh, label celli) const;

    vofState onFace(const polyMesh& mesh, label facei) const;

private:
    //- All but alpha's share in the pressure, for a body about a centre
    vofState around(
        const polyMesh& mesh,
        const point& centre,
        scalar height,
        const swm::slopedColumn& column,
        int home,
        scalar alpha) const;

    scalar wetFraction(const swm::shell& cell, int home) const;

    const shallowSource& source_;
    std::vector<vofField> fields_;
    word turbulence_;
    scalar rho_ = 0;
    scalar gasDensity_ = 0;
    scalar hRef_ = 0;
};

} // namespace Foam

#endif
