// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/vofProblem.H"
#include "vof/twins/borrowedClock.H"

namespace Foam
{
namespace
{

instant goToStart(
    storedCase& vof, const word& alphaName, const std::string& time)
{
    vof.mesh();

    instant start = vof.timeWith(alphaName, time);
    if (tankMotion::find(vof))
    {
        vof.allowRigidMotion();
    }
    vof.setTime(start);
    return start;
}


std::vector<swm::vec2> centresOf(const waterColumns& columns)
{
    std::vector<swm::vec2> centres;
    centres.reserve(columns.size());
    for (const swm::footprint& f : columns.footprints())
    {
        centres.push_back(f.centre);
    }
    return centres;
}

} // namespace
} // namespace Foam


Foam::vofProblem::vofProblem(
    storedCase& vof, const std::string& bed, const std::string& time) :
    files(vof),
    liquid(vof),
    nu(liquid.nu()),
    rho(liquid.rho()),
    start(goToStart(vof, liquid.alphaName(), time)),
    mesh(vof.mesh()),
    g(readGravity(mesh.time())),
    controls(vof, vof.timesWith(liquid.alphaName())),
    motion(tankMotion::New(vof, start.value(), controls.endTime)),
    columns(mesh, entries(liquid.columnEntries(bed))),
    alphaFile(mesh, liquid.alphaName()),
    velocityFile(mesh, "U"),
    pressureFile(
        hasField(mesh, "p_rgh")
            ? std::make_unique<storedField<scalar>>(mesh, "p_rgh")
            : nullptr),
    alpha(
        fieldFile(mesh, liquid.alphaName(), IOobject::NO_WRITE, false),
        mesh,
        dimensionedScalar("zero", dimless, 0)),
    U(fieldFile(mesh, "U", IOobject::NO_WRITE, false),
      mesh,
      dimensionedVector("zero", dimLength / dimTime, Zero)),
    centres_(centresOf(columns))
{
    alpha.primitiveFieldRef() = alphaFile.values();
    U.primitiveFieldRef() = velocityFile.values();
    alpha.checkIn();

    if (motion)
    {
        columns.setRelativeVelocity(motion->relativeVelocity(start.value()));
    }
    columns.update();
}


Foam::label Foam::vofProblem::columnAt(const point& x) const
{
    return centres_.nearest(frame().position(x));
}


void Foam::vofProblem::sample(
    std::vector<scalar> moreTimes,
    const std::function<void(scalar)>& visit) const
{
    constexpr label nSteps = 5000;
    const scalar span = max(controls.endTime - start.value(), 0.0);
    for (label i = 0; i <= nSteps; ++i)
    {
        moreTimes.push_back(start.value() + span * i / nSteps);
    }
    std::sort(moreTimes.begin(), moreTimes.end());

    borrowedClock clock(mesh.time());
    constexpr scalar roundOff = 1e-13;
    scalar last = start.value() - 1;
    for (const scalar time : moreTimes)
    {
        if (time >= start.value() && time > last + roundOff * span)
        {
            clock.set(last = time);
            visit(time);
        }
    }
}
