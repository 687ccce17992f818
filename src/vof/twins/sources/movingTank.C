// SPDX-License-Identifier: GPL-3.0-or-later
//
// A mesh that moves as one body becomes a body force. Any other motion is lost.

#include "core/model/flowParameters.H"
#include "vof/twins/sampledSeries.H"
#include "vof/twins/sources/sourceTranslator.H"

namespace Foam
{
namespace
{

//- The entries of a bodyForce, by differences over a stride
struct tankForces
{
    tankForces(const vofProblem& vof, const label stride)
    {
        const scalar start = vof.start.value();
        for (label i = 0; i <= tankMotion::nSteps; i += stride)
        {
            const scalar time =
                start + (vof.controls.endTime - start) * i / tankMotion::nSteps;
            const tankMotion::state tank = vof.motion->at(time, stride);
            const vector force =
                (tank.toTank & vof.g) - vof.g - tank.acceleration;

            acceleration.add(time, force);
            omega.add(time, tank.omega);
            lift = std::max(lift, {vof.levelOf(force), time});
            meanLift += mag(vof.levelOf(force)) * stride / tankMotion::nSteps;
        }
    }

    sampledSeries<vector> acceleration;
    sampledSeries<vector> omega;

    //- The greatest upward force, and its time
    std::pair<scalar, scalar> lift{0, 0};

    scalar meanLift = 0;
};


void addBodyForce(const vofProblem& vof, twinDraft& draft)
{
    const scalar most = (1 - swm::leastWeight) * vof.gravity();

    // A table of positions has a jolt at each row, which is spread out
    label stride = 1;
    tankForces forces(vof, stride);

    // A choice: a smooth motion peaks at under twice its mean
    constexpr scalar joltOverMean = 5;
    for (const label wider : {5, 20, 50, 100, 200})
    {
        if (forces.lift.first > most / 2
            && forces.lift.first > joltOverMean * forces.meanLift)
        {
            forces = tankForces(vof, stride = wider);
        }
    }

    if (forces.lift.first >= most)
    {
        refuse(
            "constant/dynamicMeshDict",
            "at time ",
            forces.lift.second,
            " the tank falls, or is upside down, so that the water leaves its "
            "bed. Shallow flow cannot follow that.");
    }
    if (stride > 1 || !forces.acceleration.isResolved()
        || !forces.omega.isResolved())
    {
        draft.lose(
            "the tank's jolts that are shorter than ",
            2 * (vof.controls.endTime - vof.start.value()) * stride
                / tankMotion::nSteps,
            " s");
    }

    draft.addSource(
        "tankMotion",
        entryLine("type", "bodyForce")
            + entryLine("origin", vof.motion->origin())
            + entryLine("acceleration", forces.acceleration.function1())
            + entryLine("omega", forces.omega.function1()));
    draft.infer(
        "the tank's motion: a body force of up to ",
        forces.acceleration.scale(),
        " m/s2. The twin stays in the tank's axes");
}

} // namespace
} // namespace Foam


void Foam::translateMotion(
    const vofProblem& vof, const bool hasWaveMaker, twinDraft& draft)
{
    if (vof.motion)
    {
        addBodyForce(vof, draft);
        return;
    }

    const dictionary file = vof.files.read("constant/dynamicMeshDict");
    const auto type =
        compat::getOrDefault<word>(file, "dynamicFvMesh", "staticFvMesh");
    if (!hasWaveMaker
        && (file.found("mover")
            || !contains({"staticFvMesh", "dynamicRefineFvMesh"}, type)))
    {
        draft.lose("constant/dynamicMeshDict: the motion of parts of the mesh");
    }
}
