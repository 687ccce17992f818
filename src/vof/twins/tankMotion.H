// SPDX-License-Identifier: GPL-3.0-or-later
//
// The motion of a VOF mesh that moves as one rigid body, seen from that body.

#ifndef swm_tankMotion_H
#define swm_tankMotion_H

#include "cases/stored/storedCase.H"
#include "vof/columns/vofColumns.H"

namespace Foam
{

class solidBodyMotionFunction;

class tankMotion
{
public:
    //- In the axes of the mesh as it is stored
    struct state
    {
        //- Turns a vector of the laboratory into those axes
        tensor toTank;

        //- Of the origin()
        vector velocity;
        vector acceleration;

        vector omega;
    };

    //- Its entries, if constant/dynamicMeshDict gives all cells one solid-body
    //  motion
    static std::optional<dictionary> find(const storedCase& vof);

    //- Null if there is none. It is asked about times from start to end only.
    static std::unique_ptr<tankMotion> New(
        const storedCase& vof, scalar start, scalar end);

    tankMotion(
        const fvMesh& mesh, const dictionary& dict, scalar start, scalar end);

    tankMotion(const tankMotion&) = delete;
    tankMotion& operator=(const tankMotion&) = delete;

    ~tankMotion();

    //- The middle of the mesh
    const point& origin() const { return origin_; }

    //- So many steps divide the time in the finest differences
    static constexpr label nSteps = 20000;

    //- By central differences over some of those steps
    state at(scalar time, label stride = 1) const;

    vofColumns::velocityMap relativeVelocity(scalar time) const;

private:
    const Time& runTime_;
    dictionary dict_;
    std::unique_ptr<solidBodyMotionFunction> function_;
    point origin_;
    scalar start_;
    scalar end_;
};

} // namespace Foam

#endif
