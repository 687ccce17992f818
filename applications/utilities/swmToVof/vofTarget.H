// SPDX-License-Identifier: GPL-3.0-or-later
//
// The VOF case that is to be set, at the time that its solver would start from.

#ifndef swm_vofTarget_H
#define swm_vofTarget_H

#include "mappedPatch.H"

namespace Foam
{

class vofTarget
{
public:
    explicit vofTarget(const std::filesystem::path& folder);

    const storedCase& stored() const { return case_; }

    const instant& start() const { return start_; }

    scalar endTime() const { return endTime_; }

    //- Those that make up the case once: the ranks', if it is decomposed
    const std::vector<const fvMesh*>& meshes() const { return meshes_; }

    //- All that are to be written: the ranks, and the whole case if it is theirs
    const std::deque<vofPart>& parts() const { return parts_; }

    //- Its box in plan, and its lowest level
    std::pair<swm::box, scalar> extent(const planeFrame& frame) const;

    //- Those of some fields that it needs or has
    std::vector<vofField> among(const std::vector<vofField>& fields) const;

    void sample(const vofSampler& sampler);

    void write(
        const std::vector<vofField>& fields,
        const std::vector<mappedPatch>& patches,
        swm::stagedFiles& files);

private:
    instant findStart(const dictionary& control) const;

    void findCoupledPatches(const dictionary& control);

    //- What the solver would read in place of working it out from the new fields
    void setAsideDerivedFields(swm::stagedFiles& files) const;

    storedCase case_;
    instant start_;
    scalar endTime_ = 0;

    //- The patches of its function object shallowRegion
    wordList coupled_;

    std::vector<const fvMesh*> meshes_;
    std::deque<vofPart> parts_;
};

} // namespace Foam

#endif
