// React Native's C++ headers need Folly and Apple's SDK, so these stand in for the three names we use.
#import <React/RCTBridgeModule.h>
#include <memory>

namespace facebook::react {
struct TurboModule {};
struct ObjCTurboModule : TurboModule {
  struct InitParams {};
};
} // namespace facebook::react

@protocol RCTTurboModule <NSObject>
- (std::shared_ptr<facebook::react::TurboModule>)getTurboModule:(const facebook::react::ObjCTurboModule::InitParams &)params;
@end
