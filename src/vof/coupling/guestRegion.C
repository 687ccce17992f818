// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/coupling/guestRegion.H"
#include "cases/fields/storedFiles.H"
#include "files/records/caseFolder.H"
#include "files/records/timeRecord.H"
#include "solver/control/startUp.H"
#include "solver/control/stepControl.H"

#include <utility>

namespace Foam
{
namespace
{

//- For one step of the host
constexpr scalar mostSteps = 1e5;


//- While this lives, all that OpenFOAM keeps for the whole program is a guest's
class guestSettings
{
public:
    guestSettings(const fileName& folder, unsigned& precision) :
        precision_(precision),
        hostPrecision_(IOstream::defaultPrecision(precision))
    {
        setCase(folder);
    }

    guestSettings(const guestSettings&) = delete;
    guestSettings& operator=(const guestSettings&) = delete;

    ~guestSettings()
    {
        setCase(hostCase_);
        Pstream::parRun() = isParallel_;
        precision_ = IOstream::defaultPrecision(hostPrecision_);
        Sout.precision(int(hostPrecision_));
    }

private:
    static void setCase(const fileName& folder)
    {
        setEnv("FOAM_CASE", folder, true);
        setEnv("FOAM_CASENAME", folder.name(), true);
    }

    compat::guestTime::keptNaming naming_;
    unsigned& precision_;
    unsigned hostPrecision_;
    fileName hostCase_ = getEnv("FOAM_CASE");
    bool isParallel_ = std::exchange(Pstream::parRun(), false);
};

} // namespace
} // namespace Foam


Foam::guestRegion::guestRegion(const fileName& folder, const Time& host) :
    host_(host),
    name_(folder),
    folder_(
        folder.isAbsolute() ? folder
                            : host.rootPath() / host.globalCaseName() / folder),
    precision_(IOstream::defaultPrecision())
{
    if (!isFile(folder_ / "constant/swmProperties"))
    {
        refuse(
            "system/controlDict",
            "region is ",
            name_,
            ", but there is no ",
            name_,
            "/constant/swmProperties. A region is a whole swmFoam case in a "
            "folder of its own, as in tutorials/coupledDamBreak.");
    }

    const bool isParallel = Pstream::parRun();
    within([this] { open(); });

    // All ranks would have to watch the same files
    if (isParallel && time_->runTimeModifiable())
    {
        refuse(
            name_ / "system/controlDict",
            "a region's files cannot be read again in a parallel run. Set "
            "runTimeModifiable no.");
    }
}


Foam::guestRegion::~guestRegion() = default;


void Foam::guestRegion::within(const std::function<void()>& action)
{
    std::string complaint;
    {
        const guestSettings settings(folder_, precision_);
        complaint = catchFatalError(action);
    }
    if (!complaint.empty())
    {
        refuse(
            "region " + name_,
            complaint,
            complaint.find("went unstable") == std::string::npos
                ? ""
                : " But first see whether the VOF solver's own Courant number "
                  "has run away.");
    }
}


void Foam::guestRegion::open()
{
    Info << "Shallow region " << name_.c_str() << endl;
    lockCase(folder_);
    refuseBadlySavedFiles(folder_);
    checkStart();

    time_ = std::make_unique<compat::guestTime>(folder_, host_);
    properties_ = std::make_unique<swmProperties>(*time_);
    mesh_ = compat::readMesh(*time_);
    flow_ = std::make_unique<shallowFlow>(*mesh_, *properties_);

    if (properties_->input().found("tracers"))
    {
        warn(
            name_ / "constant/swmProperties",
            "tracers are not carried through the VOF mesh. What comes from "
            "there has the value of their own boundary conditions.");
    }
}


void Foam::guestRegion::checkStart() const
{
    const word start = compat::timeName(host_);
    if (!isFile(folder_ / start / "h")
        || swm::isHalfWritten((folder_ / start).c_str(), isWholeGzip))
    {
        refuse(
            start,
            "the VOF run starts at this time, but the region does not have all "
            "of it. Start from a time that both have.");
    }

    const auto times = swm::timeFolders(folder_.c_str());
    if (times.rbegin()->second.filename() != start.c_str())
    {
        warn(
            name_,
            "the run starts at ",
            start,
            ", but the region has times up to ",
            times.rbegin()->second.filename().string(),
            ". Those that it does not write again stay as they are.");
    }
}


void Foam::guestRegion::start()
{
    within([this] { time_->startFunctions(); });
}


Foam::scalar Foam::guestRegion::longestStep(const scalar timeLeft)
{
    const entries in(time_->controlDict());
    const scalar maxCo = stepControl::maxCourant(*time_);
    return maxCo > 0 ? min(
               maxCo / max(flow_->courantRateOver(timeLeft), SMALL),
               in.number("maxDeltaT", dimTime, entries::positive, GREAT))
                     : in.number("deltaT", dimTime, entries::positive);
}


void Foam::guestRegion::catchUp(
    const std::function<void(scalar, scalar)>& prepare,
    const label nTimes,
    const std::function<void()>& takeBack)
{
    within(
        [&]
        {
            for (label nTaken = 1;; ++nTaken)
            {
                const scalar left = host_.value() - time_->value();
                flow_->beginStep();
                constexpr scalar roundOff = 1e-6;
                const scalar nSteps =
                    max(std::ceil(left / longestStep(left) - roundOff), 1.0);

                if (!(nSteps < mostSteps))
                {
                    refuse(
                        text("time ", time_->value()),
                        "the region would need ",
                        nSteps,
                        " steps for one of the VOF solver's. If that has not "
                        "gone "
                        "unstable, lower its maxDeltaT.");
                }
                prepare(left / nSteps, left);
                time_->step(left / nSteps);
                flow_->solve();
                if (nTaken % nTimes != 0)
                {
                    takeBack();
                    time_->stepBack();
                }
                else if (nSteps == 1)
                {
                    break;
                }
                else
                {
                    endStep();
                }
            }
        });
}


void Foam::guestRegion::endStep()
{
    flow_->endStep();
    time_->executeFunctions();
}


void Foam::guestRegion::finishStep()
{
    time_->follow(host_);
    within(
        [this]
        {
            endStep();
            flow_->markWritten();
        });
}


void Foam::guestRegion::write()
{
    if (!time_->writeTime())
    {
        finishStep();
    }
}


void Foam::guestRegion::purge()
{
    within([this] { flow_->finishWriting(); });
}


void Foam::guestRegion::end()
{
    within(
        [this]
        {
            time_->endFunctions();
            flow_->endRun();
        });
}
