// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets Um and the moments of the start time from the vertical profile in
// system/setMomentsDict, at the depth h of each cell.

#include "shallowFlow/control/startUp.H"
#include "shallowFlow/fields/flowFields.H"
#include "areaCase/swmProperties.H"
#include "areaCase/vectorProfile.H"
#include "argList.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Sets Um and the moments from the vertical velocity profile in "
        "system/setMomentsDict.");

#include "setRootCase.H"
    refuseBadlySavedFiles(args);
#include "createTime.H"

    const label nMoments = swmProperties(runTime).nMoments;

    const IOdictionary dict = readDictionary(
        runTime,
        runTime.system(),
        "setMomentsDict",
        "It should hold a profile, as in the damBreak tutorial.");
    const entries in(dict);
    in.allow({"profile"});
    const vectorProfile profile(in);

    const auto mesh = compat::readMesh(runTime);
    const areaMesh area(*mesh, readGravity(runTime));
    flowFields fields(*mesh, area, nMoments);

    forAll(fields.h(), celli)
    {
        const auto& moments = profile.project(nMoments, fields.h()[celli]);
        for (label i = 0; i <= nMoments; ++i)
        {
            fields.moment(i)[celli] = moments[i];
        }
    }

    // A case's writePrecision is for its results, and often only six digits
    IOstream::defaultPrecision(std::numeric_limits<scalar>::max_digits10);

    for (label i = 0; i <= nMoments; ++i)
    {
        fields.flatten(fields.moment(i));
        Info << "Writing " << fields.moment(i).name() << endl;
        writeOrRefuse(fields.moment(i));
    }

    Info << "\nEnd\n" << endl;
    return 0;
}
