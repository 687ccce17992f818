// SPDX-License-Identifier: GPL-3.0-or-later
//
// A swmFoam case in a folder of its own, which runs inside another solver and
// on that solver's master rank. It keeps its own controls and function objects,
// but starts, writes and ends when its host does.

#ifndef swm_guestRegion_H
#define swm_guestRegion_H

#include "compat/guestTime.H"
#include "solver/shallowFlow.H"

namespace Foam
{

class guestRegion
{
public:
    //- The folder may be relative to the host's case
    guestRegion(const fileName& folder, const Time& host);

    guestRegion(const guestRegion&) = delete;
    guestRegion& operator=(const guestRegion&) = delete;

    ~guestRegion();

    const fvMesh& mesh() const { return *mesh_; }

    shallowFlow& flow() { return *flow_; }

    const swmProperties& properties() const { return *properties_; }

    //- Runs an action as if the region were the program's case, and serial. A
    //  refusal ends the program, with the region's name.
    void within(const std::function<void()>& action);

    //- Starts its function objects
    void start();

    //- Steps up to the host's time. It calls prepare(deltaT, time left) before
    //  each step is taken. It takes each so many times over, which its clock does not show,
    //  and calls takeBack() between those.
    void catchUp(
        const std::function<void(scalar, scalar)>& prepare,
        label nTimes = 1,
        const std::function<void()>& takeBack = {});

    //- Ends the last of those steps, and writes it if the host has
    void finishStep();

    //- Writes that step, if the host has come to write it only since
    void write();

    //- Removes old times, once the host's new one is whole too
    void purge();

    void end();

private:
    void open();

    //- Refuses a region that does not have its host's time, whole
    void checkStart() const;

    //- The longest step that the region's own controls allow
    scalar longestStep(scalar timeLeft);

    void endStep();

    const Time& host_;

    //- As it was given, and from the root
    fileName name_;
    fileName folder_;

    //- The digits that the region writes
    unsigned precision_;

    std::unique_ptr<compat::guestTime> time_;
    std::unique_ptr<swmProperties> properties_;
    std::unique_ptr<fvMesh> mesh_;
    std::unique_ptr<shallowFlow> flow_;
};

} // namespace Foam

#endif
