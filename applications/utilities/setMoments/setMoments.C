// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets Um and the moments of the start time from the vertical profile in
// system/setMomentsDict, at the depth h of each cell.

#include "solver/control/startUp.H"
#include "solver/fields/flowFields.H"
#include "cases/properties/swmProperties.H"
#include "cases/properties/vectorProfile.H"
#include "files/records/caseFolder.H"
#include "files/records/timeRecord.H"
#include "compat/writing.H"
#include "argList.H"

using namespace Foam;

namespace
{

//- Copies the start time, if a run has written it
void keepResult(const Time& runTime)
{
    namespace fs = std::filesystem;
    const fs::path time = compat::writtenFolder(runTime).c_str();
    const auto ranks = swm::ranksOf(time.parent_path().filename());
    if (runTime.timeIndex() == 0 && !swm::hasTimeRecord(time))
    {
        return;
    }

    const fs::path copy = swm::unusedName(time.string() + ".beforeSetMoments");
    std::error_code failure;
    if (!ranks || ranks->count == 0 || ranks->first == Pstream::myProcNo())
    {
        fs::copy(time, copy, fs::copy_options::recursive, failure);
    }
    if (failure)
    {
        refuse(
            casePath(copy.string()),
            "cannot keep a copy of the result: ",
            failure.message());
    }
    warn(
        "system/controlDict",
        "startFrom chooses the time ",
        compat::timeName(runTime),
        ", which is the result of a run. Its velocities are replaced, and it "
        "is kept as it was in ",
        copy.filename().string(),
        '.');
}

} // namespace


int main(int argc, char* argv[])
{
    argList::addNote(
        "Sets Um and the moments from the vertical velocity profile in "
        "system/setMomentsDict.");

    refuseUnreadablePath(argc, argv);
#include "setRootCase.H"
    lockCase(args);
    refuseBadlySavedFiles(args);
    const auto clock = readTime(args);
    Time& runTime = *clock;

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

    keepResult(runTime);

    // A case's writePrecision is for its results, and often only six digits
    IOstream::defaultPrecision(std::numeric_limits<scalar>::max_digits10);

    for (label i = 0; i <= nMoments; ++i)
    {
        fields.flatten(fields.moment(i));
        Info << "Writing " << fields.moment(i).name() << endl;
        writeOrRefuse(fields.moment(i));
    }

    if (!Pstream::parRun())
    {
        swm::warnIfDecomposed(runTime.path().c_str());
    }

    Info << "\nEnd\n" << endl;
    return 0;
}
