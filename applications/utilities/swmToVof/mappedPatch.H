// SPDX-License-Identifier: GPL-3.0-or-later
//
// A patch of the VOF case that follows the shallow run's history, through
// OpenFOAM's timeVaryingMappedFixedValue.
//
// The velocity is always given. What the water carries, alpha too, is given
// only if some comes in. At an outlet it follows the cells, so that higher
// water leaves faster, and the level finds its way back to that of the shallow
// run.

#ifndef swm_mappedPatch_H
#define swm_mappedPatch_H

#include "stagedFiles.H"
#include "vofPart.H"

namespace Foam
{

class mappedPatch
{
public:
    //- The meshes make up the case once. Refuses a name that is no open patch.
    mappedPatch(word name, std::vector<const fvMesh*> meshes);

    //- Writes what the sampler gives now as the data of a time of the VOF case
    void addTime(
        scalar time,
        const vofSampler& sampler,
        const std::vector<vofField>& fields,
        swm::stagedFiles& files);

    //- Takes what the sampler gives now as the values to start from
    void startFrom(const vofSampler& sampler, const std::deque<vofPart>& parts);

    //- Call after the last time
    void setCondition(vofPart& part, const vofField& field) const;

    std::string report() const;

private:
    std::vector<vofState> sample(
        const vofSampler& sampler, const fvMesh& mesh) const;

    const polyPatch& patchOf(const fvMesh& mesh) const;

    word name_;
    std::vector<const fvMesh*> meshes_;

    //- By rank
    std::map<label, std::vector<vofState>> start_;

    //- Of the water, at each time: in, out, and the wet area
    std::vector<vector> flows_;
};

} // namespace Foam

#endif
